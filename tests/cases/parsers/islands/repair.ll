/* bison: it cannot repair */
/* A repair can close an island by either exit, and parsing can resume outside one. */
%code {
#include "errors/digits.h"
}
%locations
%define parse.error detailed
%define parse.recovery repair
%union { int number; }
%token <number> NUM "number"
%nterm <number> cond expr
%destructor { TRACE("drop %d", $$); } <number>
%%
lines : %empty | lines cond '?' { TRACE("%s", $2 ? "yes" : "no"); } ;
cond  : '(' cond ')' { $$ = $2; } | expr '<' expr { $$ = $1 < $3; } ;
expr  : '(' expr ')' { $$ = $2; } | NUM ;
%%
int main(void)
{
    PARSE("((((1<2)))?2<1?");
    PARSE("((((1)))))<2?2<1?");
    PARSE("((((1))2))?2<1?");
    PARSE("((((1)<)))?2<1?");
    PARSE("((((1????????1<2?2<1?((1)<2?");
    return 0;
}
