%token A "a" B "a"
%token A "b"
%%
s: A B ;
