%%
line : sum '\n'
     | %if { forgiving } error '\n'
     ;
sum  : %if { more } sum '+' 'n'
     | list
     ;
list : 'n' | list %if { again } ;
