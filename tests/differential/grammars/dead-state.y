/* After "a a a", %nonassoc leaves the LR(1) parser no action at all. */
%nonassoc 'a'
%%
s: 'a' 'a' {} | 'a' s 'a' s;
