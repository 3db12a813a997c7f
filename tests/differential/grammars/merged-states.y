/* LR(1), but LALR merges the two states after 'e' and so loses "a e d" and "b e c". */
%%
s: 'a' x 'c' {} | 'a' y 'd' {} | 'b' x 'd' {} | 'b' y 'c' {};
x: 'e' {};
y: 'e' {};
