/* flags: --method=ll */
/* The rules that nest come after a mid-rule action. */
%%
s: 'k' { enter(); } t;
t: a | b;
a: '[' 'x' a ']' | 'a';
b: '[' 'x' b ')' | 'b';
