%token END 0
%%
s: 'a' YYEOF ;
