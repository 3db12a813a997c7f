%rule grow(X): X | grow((X X));
%%
s: grow('a');
