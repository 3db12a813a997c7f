/* flags: --as-bison */
%%
s: 'a' %dprec 1 | 'b' %merge <join> | 'c' %expect-rr 1;
