/* bison: it has no rich messages */
%code {
#include "errors/digits.h"
}
%locations
%define parse.error rich
%union { int number; }
%token <number> NUM "number"
%nterm <number> exp "expression" call "the call" args "arguments"
%left '+'
%left '*'
%token KW_PRINT 112 "print"
%nterm line "statement"
%%
input: %empty | input line;
line: exp ';' | "print" exp ';' | '!' error ';' { yyerrok; };
exp
    : NUM
    | exp '+' exp           { $$ = $1 + $3; }
    | exp '*' exp           { $$ = $1 * $3; }
    | '(' exp ')'           { $$ = $2; }
    | call
    ;
call: 'f' '[' args ']'      { $$ = $3; };
args: exp | args ',' exp    { $$ = $1 + $3; };
%%
int main(void)
{
    PARSE("1 + ;");
    PARSE("p p");
    PARSE("1; )");
    PARSE("f[;");
    PARSE("f[1, (2 + 3];");
    PARSE("(f[1]");
    PARSE("(1 + *");
    PARSE("f(");
    PARSE("1 ?");
    PARSE("! 1; ! 2; 3 3");
    return 0;
}
