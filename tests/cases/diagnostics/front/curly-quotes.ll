%token LE “<=”
%%
s: ‘+’ LE ;
