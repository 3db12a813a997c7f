/* The grammar of each project in this folder. */
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%token DIGIT
%%
line : sum '\n'      { printf("%d\n", $1); } ;
sum  : DIGIT
     | sum '+' DIGIT { $$ = $1 + $3; }
     ;
