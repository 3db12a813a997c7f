%start s t
%%
s : 'a' ;
t : 'b' t ;
