/* The tokens of the query language. */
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

        [ \t\r\n]+ | "--" [^\n\x00]* { continue; }
        "and" { return TOKEN(AND); }
        "as" { return TOKEN(AS); }
        "asc" { return TOKEN(ASC); }
        "between" { return TOKEN(BETWEEN); }
        "by" { return TOKEN(BY); }
        "delete" { return TOKEN(DELETE); }
        "desc" { return TOKEN(DESC); }
        "exists" { return TOKEN(EXISTS); }
        "from" { return TOKEN(FROM); }
        "group" { return TOKEN(GROUP); }
        "having" { return TOKEN(HAVING); }
        "in" { return TOKEN(IN); }
        "insert" { return TOKEN(INSERT); }
        "into" { return TOKEN(INTO); }
        "is" { return TOKEN(IS); }
        "join" { return TOKEN(JOIN); }
        "like" { return TOKEN(LIKE); }
        "not" { return TOKEN(NOT); }
        "null" { return TOKEN(NIL); }
        "on" { return TOKEN(ON); }
        "or" { return TOKEN(OR); }
        "order" { return TOKEN(ORDER); }
        "select" { return TOKEN(SELECT); }
        "set" { return TOKEN(SET); }
        "update" { return TOKEN(UPDATE); }
        "values" { return TOKEN(VALUES); }
        "where" { return TOKEN(WHERE); }
        "<>" { return TOKEN(NE); }
        "<=" { return TOKEN(LE); }
        ">=" { return TOKEN(GE); }
        [a-zA-Z_] [a-zA-Z_0-9]* { return TOKEN(NAME); }
        [0-9]+ ("." [0-9]+)? { return TOKEN(NUMBER); }
        ["] [^"\n\x00]* ["] { return TOKEN(STRING); }
        [-+*/<>=;,.()] { return TOKEN(*start); }
        "\x00" { return TOKEN(0); }
        * { return TOKEN(INVALID); }
        */
    }
}
