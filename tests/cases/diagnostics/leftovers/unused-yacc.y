/* flags: -Werror */
/* Bison passes this in silence, so eland must. */
%token NUM STRING
%left '+'
%left '*'
%right NEGATIVE
%%
exp: exp '+' exp | '-' exp %prec NEGATIVE | NUM;
