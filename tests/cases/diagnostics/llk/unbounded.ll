/* flags: --method=llk */
%%
start : many 'b' | many 'c' ;
many  : 'a' many | 'a' ;
