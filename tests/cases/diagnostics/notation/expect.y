%expect 1
%%
s: 'i' s ('e' s)? %expect 2 | 'x';
