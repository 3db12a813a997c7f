/* flags: -Wnone */
%%
s: e | 'k' a | 'k' b | 'k' c | 'm' { } %expect 2 'n' 'x' | 'm' 'n';
e: e '+' e %expect 1
 | e '*' e %expect-rr 0
 | 'n' %expect 1;
a: 'a' %expect-rr 2;
b: 'a' %expect-rr 1;
c: 'a' %expect 0;
useless: 'u' %expect 1;
