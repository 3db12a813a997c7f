/* grammar.y in eland's notation. */
%{
#include "parser.h"
%}

%token <lexeme> STRING NUMBER
%token TRUE FALSE NIL
%type <node> value member

%rule joined(X)
    : X[all] (',' X             { $all = node2(N_LIST, $all, $2); })*
    ;

%%

document
    : value                     { parse_result = $1; }
    ;

value
    : STRING                    { $$ = leaf(STRING, $1); }
    | NUMBER                    { $$ = leaf(NUMBER, $1); }
    | TRUE                      { $$ = node0(TRUE); }
    | FALSE                     { $$ = node0(FALSE); }
    | NIL                       { $$ = node0(NIL); }
    | '{' joined(member)? '}'   { $$ = node1('{', $2); }
    | '[' joined(value)? ']'    { $$ = node1('[', $2); }
    ;

member
    : STRING ':' value          { $$ = node2(N_PAIR, leaf(STRING, $1), $3); }
    ;
