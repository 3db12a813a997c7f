%token A B
%%
s: A %if { $$ || $2 || $B || @s } B
 | A { f(); } %if { $A }
 ;
