/* flags: --method=llk */
/* bison: one token cannot tell which action comes first */
/* After a push parser has waited in a decision, LAC checks its lookahead from where that was read. */
%define api.push-pull both
%define parse.error verbose
%define parse.lac full
%code {
#include "harness.h"

static int yylex(void)
{
    return input_next();
}

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
item : { TRACE("one"); } 'a' 'b' | { TRACE("two"); } 'a' 'c' ;
%%
int main(void)
{
    PARSE("ab");
    PARSE("ac");
    PARSE("aa");
    return 0;
}
