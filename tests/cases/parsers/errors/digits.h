/* The scanner of the grammars here. A digit is a NUM, `#` an error that the scanner reports, and
 * anything else itself. A location is a column. */
#ifndef ELAND_TESTS_DIGITS_H
#define ELAND_TESTS_DIGITS_H

#include "harness.h"

static int yylex(void)
{
    int next = input_next();
    yylloc.first_column = yylloc.last_column = input_offset + (next == 0);
    yylval.number = next;
    if (next == '#') {
        TRACE("[%d: scanner]", input_offset);
        return YYerror;
    }
    if (next < '0' || next > '9')
        return next;
    yylval.number = next - '0';
    return NUM;
}

static inline void yyerror(const char *message)
{
    TRACE("[%d: %s]", yylloc.first_column, message);
}

#endif
