/* flags: --method=llk */
%fallback 'n' 'k'
%%
statement   : declaration | 'n' '=' | 'n' ':' ;
declaration : %if { YYPEEK(1) != '=' } 'k' 'n' ;
