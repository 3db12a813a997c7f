/* flags: -Werror */
/* Under auto the same grammar gets an island, and not a word. */
%token ID NUM
%%
statement: pattern '=' value | value;
pattern: '(' pattern ')' | ID;
value: '(' value ')' | NUM;
