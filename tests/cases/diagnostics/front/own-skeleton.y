%skeleton "./wrapper.m4"
%%
s: 'a';
