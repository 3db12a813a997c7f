/* flags: --method=llk */
%%
sum  : term '+' 'n' | 'n' ;
term : sum '*' ;
