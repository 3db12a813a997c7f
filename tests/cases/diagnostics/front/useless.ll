%%
start: 'a' | 'b' endless ;
endless: 'c' endless ;
island: 'd' { } 'e' ;
