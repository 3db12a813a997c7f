/* flags: --method=ll1 */
/* Rules that start alike, outright and behind a nonterminal, in one run. */
%token ID NUM PRINT
%%
statement: ID '=' value
         | value
         | PRINT value
         | PRINT;
value: ID | NUM;
