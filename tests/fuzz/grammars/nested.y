/* Conditions and expressions nest without being told apart, and so need islands. */
%left '&'
%left '+'
%%
lines
    : %empty
    | lines line
    ;
line
    : test '?'
    | sum ';'
    | '[' names ']' '=' sum ';'
    | error ';'           { yyerrok; }
    ;
test
    : '(' test ')'
    | sum '<' sum
    | test '&' test
    | '(' error '&'
    ;
sum
    : '(' sum ')'
    | sum '+' {} sum
    | '[' sums ']'
    | '1'
    | '!'                 { GIVE_UP(YYERROR); }
    ;
sums
    : sum
    | sums ',' sum
    ;
names
    : 'n'
    | '[' names ']'
    ;
