%%
s: 'a' /* why
 ;
