/* YYBACKUP puts a token in place of its rule's symbols, unless there is a lookahead already. */
%locations
%code {
#define TOKEN_VALUE(c) (yylval = (c) - '0', yylloc.first_column = yylloc.last_column = input_offset)
#include "plain.h"
}
%token NUMBER
%%
list : %empty
     | list sum ';'     { TRACE("%d at %d-%d", $2, @2.first_column, @2.last_column); }
     | list error ';'   { yyerrok; }
     ;
sum  : term
     | sum '+' term     { $$ = $1 + $3; }
     ;
term : NUMBER
     | '1'              { YYBACKUP(NUMBER, $1); }
     | '2' '3'          { YYBACKUP('1', 10 * $1 + $2); }
     | '4'              { YYBACKUP(NUMBER, $1); }
     | '4' '4'
     | '5'              { YYBACKUP(';', $1); }
     ;
%%
int main(void)
{
    PARSE("1; 1+23+1;");
    PARSE("4; 44;");
    PARSE("1+5 1;");
    return 0;
}
