/* flags: -Wmidrule-values */
%%
s: 'a' { $$ = 1; } 'b' { } 'c' { use($4); } ;
