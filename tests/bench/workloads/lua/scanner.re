/* The tokens of Lua 5.4. */
#include "scanner.h"
#include "tokens.h"

#include <stdbool.h>
#include <stddef.h>

/* Moves past the closing bracket with `level` equals signs, or else up to the document's end. */
static bool long_bracket_skip(const unsigned char **cursor, ptrdiff_t level)
{
    const unsigned char *at = *cursor;
    while (*at) {
        if (*at++ != ']')
            continue;
        const unsigned char *signs = at;
        while (*at == '=')
            at++;
        if (*at == ']' && at - signs == level) {
            *cursor = at + 1;
            return true;
        }
    }
    *cursor = at;
    return false;
}

int scanner_next(void)
{
    const unsigned char *YYCURSOR = scanner_cursor;
    const unsigned char *YYMARKER;
    for (;;) {
        const unsigned char *start = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;

        hex = [0-9a-fA-F];
        decimal = ([0-9]+ "."? [0-9]* | "." [0-9]+) ([eE] [+-]? [0-9]+)?;
        hexadecimal = '0x' (hex+ "."? hex* | "." hex+) ([pP] [+-]? [0-9]+)?;
        escape = "\\" ([^\x00] | "z" [ \t\r\n]+);
        opening = "[" "="* "[";

        [ \t\r\n\f\v]+ | "#!" [^\n\x00]* { continue; }
        "--" opening {
            if (!long_bracket_skip(&YYCURSOR, YYCURSOR - start - 4))
                return TOKEN(INVALID);
            continue;
        }
        "--" {
            while (*YYCURSOR && *YYCURSOR != '\n')
                YYCURSOR++;
            continue;
        }
        opening {
            if (!long_bracket_skip(&YYCURSOR, YYCURSOR - start - 2))
                return TOKEN(INVALID);
            return TOKEN(STRING);
        }
        "and" { return TOKEN(AND); }
        "break" { return TOKEN(BREAK); }
        "do" { return TOKEN(DO); }
        "else" { return TOKEN(ELSE); }
        "elseif" { return TOKEN(ELSEIF); }
        "end" { return TOKEN(END); }
        "false" { return TOKEN(FALSE); }
        "for" { return TOKEN(FOR); }
        "function" { return TOKEN(FUNCTION); }
        "goto" { return TOKEN(GOTO); }
        "if" { return TOKEN(IF); }
        "in" { return TOKEN(IN); }
        "local" { return TOKEN(LOCAL); }
        "nil" { return TOKEN(NIL); }
        "not" { return TOKEN(NOT); }
        "or" { return TOKEN(OR); }
        "repeat" { return TOKEN(REPEAT); }
        "return" { return TOKEN(RETURN); }
        "then" { return TOKEN(THEN); }
        "true" { return TOKEN(TRUE); }
        "until" { return TOKEN(UNTIL); }
        "while" { return TOKEN(WHILE); }
        "==" { return TOKEN(EQ); }
        "~=" { return TOKEN(NE); }
        "<=" { return TOKEN(LE); }
        ">=" { return TOKEN(GE); }
        "<<" { return TOKEN(SHL); }
        ">>" { return TOKEN(SHR); }
        "//" { return TOKEN(IDIV); }
        ".." { return TOKEN(CONCAT); }
        "..." { return TOKEN(DOTS); }
        "::" { return TOKEN(LABEL); }
        [a-zA-Z_] [a-zA-Z_0-9]* { return TOKEN(NAME); }
        decimal | hexadecimal { return TOKEN(NUMBER); }
        ["] ([^"\\\n\x00] | escape)* ["] { return TOKEN(STRING); }
        ['] ([^'\\\n\x00] | escape)* ['] { return TOKEN(STRING); }
        [-+*/%^#&~|<>=(){}[\];:,.] { return TOKEN(*start); }
        "\x00" { return TOKEN(0); }
        * { return TOKEN(INVALID); }
        */
    }
}
