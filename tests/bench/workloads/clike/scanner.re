/* The tokens of the C-like language. */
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

        [ \t\r\n]+ | "//" [^\n\x00]* { continue; }
        "break" { return TOKEN(BREAK); }
        "char" { return TOKEN(CHAR); }
        "continue" { return TOKEN(CONTINUE); }
        "double" { return TOKEN(DOUBLE); }
        "else" { return TOKEN(ELSE); }
        "for" { return TOKEN(FOR); }
        "if" { return TOKEN(IF); }
        "int" { return TOKEN(INT); }
        "return" { return TOKEN(RETURN); }
        "struct" { return TOKEN(STRUCT); }
        "void" { return TOKEN(VOID); }
        "while" { return TOKEN(WHILE); }
        "==" { return TOKEN(EQ); }
        "!=" { return TOKEN(NE); }
        "<=" { return TOKEN(LE); }
        ">=" { return TOKEN(GE); }
        "&&" { return TOKEN(AND); }
        "||" { return TOKEN(OR); }
        "++" { return TOKEN(INCREMENT); }
        "--" { return TOKEN(DECREMENT); }
        "->" { return TOKEN(ARROW); }
        "+=" { return TOKEN(ADD_ASSIGN); }
        [a-zA-Z_] [a-zA-Z_0-9]* { return TOKEN(NAME); }
        [0-9]+ ("." [0-9]+)? { return TOKEN(NUMBER); }
        ["] ([^"\\\n\x00] | "\\" [^\n\x00])* ["] { return TOKEN(STRING); }
        [-+*/%<>=!&?:;,.(){}[\]] { return TOKEN(*start); }
        "\x00" { return TOKEN(0); }
        * { return TOKEN(INVALID); }
        */
    }
}
