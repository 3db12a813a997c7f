/* The harness with the usual yylex and yyerror, for `%code { }`. A token is a character, and so is
 * its value, unless the grammar defines TOKEN_VALUE(c) to set yylval in another way. */
#ifndef ELAND_TESTS_PLAIN_H
#define ELAND_TESTS_PLAIN_H

#include "harness.h"

#ifndef TOKEN_VALUE
#define TOKEN_VALUE(c) (yylval = (c))
#endif

static int yylex(void)
{
    int c = input_next();
    TOKEN_VALUE(c);
    return c;
}

static void yyerror(const char *message)
{
    TRACE("[%d: %s]", input_offset, message);
}

#endif
