/* Binary, prefix and postfix operators in groups get the lines that they would written out. */
%token NUM
%%
e: e ('+' | '*') e
 | ('!' | '~') e
 | e ('?' | '^')
 | NUM;
