/* The warning is at the %left, not at the %token. */
%token NUM NOT
%left '+'
%left NOT
%%
e: e '+' e | NOT e | NUM;
