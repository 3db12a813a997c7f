/* In a .ll file these are warnings by default. */
%token NUM STRING
%left '+'
%left '*'
%right NEGATIVE
%%
exp: exp '+' exp | '-' exp %prec NEGATIVE | NUM;
