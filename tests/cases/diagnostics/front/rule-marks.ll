%left '+'
%%
s: %empty 'a'
 | %empty %empty
 | 'b' %prec '+' %prec '+'
 | 'c' %prec UMINUS
 | 'd' <n>{ }
 | 'e' %expect 1
 ;
