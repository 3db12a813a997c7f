%%
s: 'a' { puts("a); }
 | 'b' { puts("b"); }
 ;
