/* flags: --method=ll1 */
/* Several left-recursive rules of one nonterminal make one error. */
%token NUM
%%
exp: exp '+' term
   | exp '-' term
   | term;
term: NUM
    | term '*' NUM;
