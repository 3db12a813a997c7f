/* A %prec for '*' would hold for '+' too. */
%token NUM
%left '+'
%%
e: e ('+' | '*') e | NUM;
