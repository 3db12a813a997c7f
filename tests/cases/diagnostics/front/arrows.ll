%%
s -> 'a' t
t ::= 'b' u
u → 'c'
