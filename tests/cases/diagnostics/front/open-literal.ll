%token A "a
%token B
%%
s: A 'b
 | B
 ;
