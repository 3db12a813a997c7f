/* LL(3) as written, with `error` rules, and with calls that nest without taking a token. */
%%
items
    : %empty
    | item items
    ;
item
    : 'n' ':' item
    | 'n' '=' value ';'
    | 'n' '.' 'n' '=' value ';'
    | 'n' '.' '*' {} ';'
    | '{' items '}'
    | '<' error '>'       { yyerrok; }
    | 'q' ';'             { GIVE_UP(YYACCEPT); }
    | error ';'
    ;
value
    : sum
    ;
sum
    : term more
    ;
more
    : %empty
    | '+' term more
    ;
term
    : atom
    ;
atom
    : '1'
    | 'n'
    | 'n' '(' ')'
    | 'n' '(' value ')'
    | '[' value ']'
    | '!'                 { GIVE_UP(YYERROR); }
    ;
