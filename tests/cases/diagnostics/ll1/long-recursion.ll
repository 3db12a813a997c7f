/* flags: --method=ll1 -fno-caret */
/* Only the start of a long way round is shown. */
%%
a: b 'x';
b: c 'x';
c: d 'x';
d: e 'x';
e: f 'x';
f: g 'x';
g: h 'x';
h: i 'x';
i: j 'x';
j: k 'x';
k: l 'x';
l: a 'x' | 'y';
