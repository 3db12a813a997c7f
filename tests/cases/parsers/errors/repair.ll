/* bison: it cannot repair */
%code {
#include "errors/digits.h"
#define RUN(text) PARSE_WITH(text, (status = yyparse(), TRACE("errors %d", yynerrs), status))
}
%locations
%define parse.error rich
%define parse.recovery repair
%union { int number; }
%token <number> NUM "number"
%nterm <number> exp "expression" call "the call" args "arguments"
%left '+'
%left '*'
%destructor { TRACE("drop %d", $$); } <number>
%%
input: %empty | input line;
line
    : exp ';'               { TRACE("=%d@%d", $1, @2.first_column); }
    | '{' input '}'
    | '!' '!' '!'           { YYERROR; }
    | '{' error '}'         { TRACE("rule"); yyerrok; }
    | '~'                   { yyclearin; }
    | '~' '>'
    | '<' clear '>'
    ;
clear: '-' | %empty         { yyclearin; };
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
    int status;
    /* Actions go on. */
    RUN("(1 + 2; 3;");
    RUN("1)); 2;");
    RUN("f(1]; 2; (3; 4; 5");
    RUN("{{1;");
    RUN("1 ?; 2;");
    /* They stop: a value is made up, a reduction came too early, or there is no repair. */
    RUN("1; 2 + ; 3; (4; 5;");
    RUN("1 + 2 ) * 3; 4;");
    RUN("{1; ((((((((2; 3; 4; 5; 6;} 7; 8 + ;");
    RUN("((((((((1");
    /* The scanner's errors get no second message. */
    RUN("1 #; 2;");
    RUN("1 + #; 2; 3; )");
    /* Error rules serve YYERROR alone. */
    RUN("{1; !!! 2 2 2} (3; 4;");
    RUN("{1; ) 2;}");
    RUN("!!! 1;");
    /* Actions that drop tokens. */
    RUN("(1; 2; ~ ) 3; 4;");
    RUN("1; < > 2; 3;");
    RUN("1; < ( > ) 2; 3;");
    return 0;
}
