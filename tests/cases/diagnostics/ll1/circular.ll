/* flags: --method=ll1 */
/* A nonterminal that derives itself. */
%%
a: b | 'x';
b: a tail;
tail: %empty | 'y';
