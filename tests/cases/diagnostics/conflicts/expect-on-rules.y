/* Each rule keeps its promise, so only the totals are left to state. */
%expect 5
%expect-rr 1
%%
s: e | 'k' a | 'k' b | 'k' b 'x' | 'm' { } %expect 1 'n' 'x' | 'm' 'n' | 'm' 'n' 'y' %expect 0;
e: e '+' e %expect 2 | e '*' e %expect 2 | 'n' %expect 0;
a: 'a' %expect-rr 1;
b: 'a' %expect-rr 1;
