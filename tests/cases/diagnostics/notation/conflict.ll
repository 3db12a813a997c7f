%token ID
%%
s: ID (',' ID)* (',' ID)* ';';
