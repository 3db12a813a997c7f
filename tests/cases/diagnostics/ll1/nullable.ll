/* flags: --method=ll1 */
/* Every nonterminal is nullable, and two rules start alike through them. */
%%
S: 'a' B
 | B C
 | C B 'd';
B: 'b' | %empty;
C: 'c' | %empty;
