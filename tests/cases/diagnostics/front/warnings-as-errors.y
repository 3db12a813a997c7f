/* flags: -Werror */
%token A A
%%
s: A ;
