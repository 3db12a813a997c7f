%fallback 'n' 'k'
%%
s : 'n' | 'b' { YYBACKUP('n', 0); } ;
