/* Prefix operators behind a template. */
%token NUM
%left '+'
%precedence '!' '~'
%rule either(A, B): A | B;
%%
e: e '+' e | either('!', '~') e | NUM;
