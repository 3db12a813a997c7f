/* Binary and prefix operators without precedence get one line to add. */
%token NUM
%%
exp: exp '+' exp
   | exp '*' exp
   | '!' exp
   | NUM;
