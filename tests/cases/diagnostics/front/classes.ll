%token A
%nterm A n 300 m "em" 'c'
%%
s: A n m %prec s ;
A: ;
error: ;
n: ;
m: ;
