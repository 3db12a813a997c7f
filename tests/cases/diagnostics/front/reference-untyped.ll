%union { int n; }
%token NUM
%%
s: NUM '+' t { $$ = $1 + $2 + $3 + $0; } ;
t: 'a' { $$ = 1; } 'b' { $<n>$ = $2; } ;
