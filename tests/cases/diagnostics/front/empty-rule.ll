/* flags: -Wempty-rule */
%%
s: 'a' t | %empty ;
t: | 'b' ;
