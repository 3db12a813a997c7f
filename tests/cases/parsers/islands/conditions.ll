/* flags: -Werror */
/* Only the token after any number of parentheses tells a condition from an expression. */
%code {
#include "errors/digits.h"
}
%locations
%union { int number; }
%token <number> NUM
%nterm <number> cond expr
%destructor { TRACE("drop %d", $$); } <number>
%left '&'
%left '+'
%%
lines : %empty
      | lines cond '?'   { TRACE("%s", $2 ? "yes" : "no"); }
      | lines expr ';'   { TRACE("%d", $2); }
      | lines error ';'  { yyerrok; }
      ;
cond  : '(' cond ')'     { $$ = $2; TRACE("cond %d-%d", @$.first_column, @$.last_column); }
      | expr '<' expr    { $$ = $1 < $3; }
      | cond '&' cond    { $$ = $1 && $3; }
      | '(' error '!'    { $$ = 0; }
      ;
expr  : '(' expr ')'     { $$ = $2; TRACE("expr %d-%d", @$.first_column, @$.last_column); }
      | expr '+' expr    { $$ = $1 + $3; }
      | NUM
      ;
%%
int main(void)
{
    PARSE("(((1)+2));");
    PARSE("(((1)+2)<4)?");
    PARSE("(((1<2))&((3)<(2)))?");
    PARSE("(((1<2)+3))!)?4;");
    PARSE("((((1)+2;3;");
    return 0;
}
