%%
s: 'a' { /* why } ;
