/* One rule twice. */
%%
s: 'a' | 'b' | 'a';
