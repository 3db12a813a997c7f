/* flags: --method=ll */
/* Here merging the two nonterminals works. */
%%
s: a '=' | b ';'; a: 'x' | '<' a '>'; b: 'y' | '<' b '>';
