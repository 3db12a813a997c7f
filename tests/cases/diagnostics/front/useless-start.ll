%%
start: '(' start ')' ;
