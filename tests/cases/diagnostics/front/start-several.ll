%start s s t
%%
s: 'a' ;
t: 'b' ;
