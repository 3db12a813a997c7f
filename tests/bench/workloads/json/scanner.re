/* The tokens of JSON. */
#include "scanner.h"
#include "tokens.h"

int scanner_next(void)
{
    const unsigned char *YYCURSOR = scanner_cursor;
    const unsigned char *YYMARKER;
    for (;;) {
        const unsigned char *start = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;

        escape = "\\" (["\\/bfnrt] | "u" [0-9a-fA-F]{4});

        [ \t\r\n]+ { continue; }
        ["] ([^"\\\x00-\x1f] | escape)* ["] { return TOKEN(STRING); }
        "-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { return TOKEN(NUMBER); }
        "true" { return TOKEN(TRUE); }
        "false" { return TOKEN(FALSE); }
        "null" { return TOKEN(NIL); }
        [{}[\],:] { return TOKEN(*start); }
        "\x00" { return TOKEN(0); }
        * { return TOKEN(INVALID); }
        */
    }
}
