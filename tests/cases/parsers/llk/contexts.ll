/* flags: --method=llk --lookahead=2 */
/* bison: its parser takes a 'b' for `maybe` wherever it can */
/* LL(2), but not strong LL(2): "b a" means one rule of `maybe` after 'a', and the other after 'b'.
   After 'a' one token decides. An error is at the first token that cannot go on, and lists what
   any of the rules that were still open expected. */
%define parse.error verbose
%code {
#include "harness.h"

static int yylex(void)
{
    int c = input_next();
    TRACE("<%c>", c ? c : '$');
    return c == '!' ? YYerror : c == '-' ? YYEMPTY : c;
}

static void yyerror(const char *message)
{
    TRACE("[%d: %s]", input_offset, message);
}
}
%%
start : 'a' maybe 'a' 'a' | 'b' maybe 'b' 'a' ;
maybe : 'b' { TRACE("b"); } | %empty { TRACE("none"); } ;
%%
int main(void)
{
    static const char *const inputs[] = {"abaa", "aaa", "bbba", "bba", "ac",  "ba",  "bbc",
                                         "bb",   "bb-", "bb!",  "bbbb", "bbaa"};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        PARSE(inputs[i]);
    return 0;
}
