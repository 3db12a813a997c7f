/* With %inline the rule would still take its precedence from NL, so no lines are safe. */
%token NUM NL
%left '+'
%left '*'
%%
e: e op NL e | NUM;
op: '+' | '*';
