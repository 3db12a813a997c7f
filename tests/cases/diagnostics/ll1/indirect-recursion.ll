/* flags: --method=ll1 */
/* The shortest of two ways round is shown. */
%%
a: b 'x' | 'p';
b: long 'w' | c 'y' | 'q';
long: c 'v';
c: a 'z' | 'r';
