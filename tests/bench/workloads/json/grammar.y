/* JSON. */
%{
#include "parser.h"
%}

%token <lexeme> STRING NUMBER
%token TRUE FALSE NIL
%type <node> value members member elements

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
    | '{' '}'                   { $$ = node0('{'); }
    | '{' members '}'           { $$ = node1('{', $2); }
    | '[' ']'                   { $$ = node0('['); }
    | '[' elements ']'          { $$ = node1('[', $2); }
    /* recovery: | '{' error '}' { $$ = node0(N_ERROR); } */
    /* recovery: | '[' error ']' { $$ = node0(N_ERROR); } */
    ;

members
    : member
    | members ',' member        { $$ = node2(N_LIST, $1, $3); }
    ;

member
    : STRING ':' value          { $$ = node2(N_PAIR, leaf(STRING, $1), $3); }
    ;

elements
    : value
    | elements ',' value        { $$ = node2(N_LIST, $1, $3); }
    ;
