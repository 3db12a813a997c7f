%token A 300 B 300 PLUS 43
%token HUGE 99999999999999999999 LARGE 0x7fffffff 'x' 5 error 0
%%
s: A B '+' ;
