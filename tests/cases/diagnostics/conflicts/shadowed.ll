/* The second conflict lies behind the rule that loses the first. */
%%
s: a 'x' | b 'x' e;
a: 'a';
b: 'a';
e: e '+' e | 'n';
