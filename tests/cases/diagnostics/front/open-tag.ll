%token <n A
%type <n> s
%%
s: A ;
