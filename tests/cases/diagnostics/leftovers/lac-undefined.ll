%define parse.lac full
%%
line : word YYUNDEF ;
word : 'a' | 'a' 'b' ;
