%union { int number; }
%token <number> NUM
%token ID IF
%rule sum(X) <number>: X '+' X { $$ = $1 + $3; };
%%
s: sum(NUM) sum(ID) sum(IF);
