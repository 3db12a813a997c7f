%glr-parser
%%
s: 'a' %dprec 1
 | 'a' %merge <join>
 | %?{ ready } 'b'
 ;
