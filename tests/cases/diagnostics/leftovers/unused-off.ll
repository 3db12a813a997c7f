/* flags: -Wno-unused-token -Wno-precedence */
/* The defaults of a .ll file can be turned off. */
%token NUM STRING
%left '+'
%left '*'
%right NEGATIVE
%%
exp: exp '+' exp | '-' exp %prec NEGATIVE | NUM;
