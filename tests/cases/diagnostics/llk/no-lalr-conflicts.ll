/* flags: --method=llk -Werror */
/* What LALR(1) makes of the grammar does not matter, nor does %expect. */
%expect 5
%%
start : one 'a' 'b' | two 'a' 'c' ;
one   : %empty ;
two   : %empty ;
