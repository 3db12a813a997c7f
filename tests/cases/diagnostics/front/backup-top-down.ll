%%
s : 'a' { /* YYBACKUP */ }
  | 'b' { YYBACKUP('a', 0); }
  ;
