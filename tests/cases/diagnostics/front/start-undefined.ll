%start progam
%%
program: 'a' ;
