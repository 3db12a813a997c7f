/* A calculator: one ambiguous rule for each operator, settled by precedence. */
%{
#include "parser.h"
%}

%token <lexeme> NUMBER NAME
%type <node> lines exp

%right '='
%left '+' '-'
%left '*' '/'
%right NEGATE
%right '^'

%%

document
    : lines                     { parse_result = $1; }
    ;

lines
    : /* empty */               { $$ = NO_NODE; }
    | lines '\n'
    | lines exp '\n'            { $$ = node2(N_LIST, $1, $2); }
    /* recovery: | lines error '\n' { yyerrok; } */
    ;

exp
    : NUMBER                    { $$ = leaf(NUMBER, $1); }
    | NAME                      { $$ = leaf(NAME, $1); }
    | NAME '=' exp              { $$ = node2('=', leaf(NAME, $1), $3); }
    | NAME '(' exp ')'          { $$ = node2(N_CALL, leaf(NAME, $1), $3); }
    | exp '+' exp               { $$ = node2('+', $1, $3); }
    | exp '-' exp               { $$ = node2('-', $1, $3); }
    | exp '*' exp               { $$ = node2('*', $1, $3); }
    | exp '/' exp               { $$ = node2('/', $1, $3); }
    | exp '^' exp               { $$ = node2('^', $1, $3); }
    | '-' exp %prec NEGATE      { $$ = node1(N_NEGATE, $2); }
    | '(' exp ')'               { $$ = $2; }
    /* recovery: | '(' error ')' { $$ = node0(N_ERROR); } */
    ;
