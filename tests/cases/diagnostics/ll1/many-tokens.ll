/* flags: --method=ll1 */
/* A long list of shared tokens is cut short. */
%%
word: letter '.' | letter '!';
letter: 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h';
