/* flags: --method=lr1 */
/* Only LALR, which merges the two states after 'e', has a conflict here. */
%%
s: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd';
e: 'e';
f: 'e';
