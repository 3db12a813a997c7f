/* bison: it has no rich messages */
/* What is expected within an island depends on the rules that are open beneath it. */
%code {
#include "errors/digits.h"
}
%locations
%define parse.error rich
%union { int number; }
%token <number> NUM "number"
%nterm cond "condition" expr "expression"
%%
line : cond '?' | '=' expr ;
cond : '(' cond ')' | expr '<' expr | '!' cond ;
expr : '(' expr ')' | '-' expr | NUM { TRACE("%d", $1); } ;
%%
int main(void)
{
    PARSE("((((1?");
    PARSE("((((1))))?");
    PARSE("((((1<2)))?");
    PARSE("((((1<2))))<");
    PARSE("(((()");
    PARSE("((((1)<)");
    PARSE("=((((1<");
    return 0;
}
