/* The earlier rule wins, and leads back to itself. */
%start s
%%
b: a;
s: 'k' a;
a: b | 'x';
