%token NUM 2ND
%%
sum: NUM / NUM { } } ;
