/* An operator of two tokens is declared by the one that does not decide. */
%token NUM NL NOT
%left IN
%left '+'
%%
e: e '+' NL e
 | e NOT IN e
 | NUM;
