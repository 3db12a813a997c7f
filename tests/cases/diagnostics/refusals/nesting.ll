/* flags: --method=ll */
/* Which of the two it is shows only after any number of parentheses. */
%token ID NUM
%%
statement: pattern '=' value | value;
pattern: '(' pattern ')' | ID;
value: '(' value ')' | NUM;
