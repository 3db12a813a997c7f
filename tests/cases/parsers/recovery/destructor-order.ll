/* flags: -Wno-unused-token */
/* Which %destructor runs on which value, and when. */
%union { int token; int node; int other; }
%code {
#define TOKEN_VALUE(c) (yylval.token = (c))
#include "plain.h"
}
%token <token> 'a' 'b' 'c' 'x' 'y' '?'
%type <node> start pair
%type <other> wrapped
%destructor { TRACE("~%c", $$); } <token>
%destructor { TRACE("~own-%c", $$); } 'y'
%destructor { TRACE("~node%d", $$); } <node>
%destructor { TRACE("~typed%d", $$); } <*>
%destructor { TRACE("~untyped"); } <>
%%
start : pair ';'                    { $$ = 1; }
      | 'x' wrapped 'y' ';'         { $$ = 2; (void)$1; (void)$2; (void)$3; }
      | 'x' error '.'               { $$ = 3; (void)$1; }
      | 'c' <other>{ $$ = 7; } 'c'  { $$ = 4; (void)$1; (void)$2; (void)$3; }
      ;
wrapped : '(' pair ')'              { $$ = $2; } ;
pair  : 'a' 'b'                     { $$ = 5; (void)$1; (void)$2; }
      | 'a' 'A'                     { $$ = $1; YYACCEPT; }
      | 'a' 'B'                     { $$ = $1; YYABORT; }
      | 'a' 'E'                     { $$ = $1; YYERROR; }
      | 'a' 'M'                     { $$ = $1; YYNOMEM; }
      | 'b'                         { $$ = $1; YYABORT; }
      | 'b' 'b'                     { $$ = 6; (void)$1; (void)$2; }
      ;
%%
int main(void)
{
    static const char *const texts[] = {
        "ab;",          /* the start symbol, after success */
        "ab;c",         /* the stack and the lookahead, after failure */
        "ac",
        "x(ab)yc?.",    /* what recovery pops and drops */
        "x(ab)yc",
        "ca",           /* the value of a mid-rule action */
        "x(aA",         /* the stack, but not the symbols of the rule that gives up */
        "x(aB",
        "x(aEc.",
        "x(aM",
        "x(bc",
    };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        PARSE(texts[i]);
    return 0;
}
