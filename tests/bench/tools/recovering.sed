# Gives the Lua grammar ordinary error rules: go on at the next statement, or after the bracket.
# Lua has no token that ends a statement, so there is none to skip to.
/^%{/i\
%define parse.error verbose
s|/\* recovery: . statements error .* \*/|\| statements error|
s|/\* recovery: \(.*\) \*/|\1|
/^    | '(' expressions ')'/a\
    | '(' error ')' { $$ = node0(N_ERROR); }
/^    : '(' parameters ')' block END/a\
    | '(' error ')' block END { $$ = $4; }
