/* bison: it cannot repair */
%code {
#include "harness.h"
int yylex(void);
void yyerror(const char *message);
}
%locations
%define parse.error rich
%define parse.recovery repair
%union { int number; }
%token TYPE "type" LET "let" BEGIN "begin" END "end"
%token <number> NUM "number"
%%
input: %empty | input statement;
statement: "let" 'x' '=' value ';' | '!' opening 'x' 'x' ';' | '(' 'x' 'x' 'x' 'x' ')';
value: "type" | NUM;
opening: "begin" | '{' | "end" '{';
%%
int yylex(void)
{
    const int c = input_next();
    yylloc.first_column = yylloc.last_column = input_offset;
    yylval.number = 0;
    return c == 'L' ? LET : c;
}

void yyerror(const char *message)
{
    TRACE("[%d: %s]", yylloc.first_column, message);
}

int main(void)
{
    /* A value or a bracket is likelier to be missing than a keyword. */
    PARSE("L x = ;");
    PARSE("! x x ;");
    /* A bracket that a repair made up is not said to be open; the input's own is. */
    PARSE("x x x x");
    PARSE("x x x x ) ( x x x x");
    return 0;
}
