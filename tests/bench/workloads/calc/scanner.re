/* The calculator's tokens. */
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

        [ \t]+ { continue; }
        [0-9]+ ("." [0-9]+)? { return TOKEN(NUMBER); }
        [a-zA-Z_] [a-zA-Z_0-9]* { return TOKEN(NAME); }
        [-+*/^=()\n] { return TOKEN(*start); }
        "\x00" { return TOKEN(0); }
        * { return TOKEN(INVALID); }
        */
    }
}
