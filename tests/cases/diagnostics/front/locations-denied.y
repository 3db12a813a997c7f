%define locations false
%%
s: 'a' { use(@1); };
