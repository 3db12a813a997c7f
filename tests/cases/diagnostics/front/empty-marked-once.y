%%
s: a b c;
a: 'a' | ;
b: 'b' | %empty;
c: 'c' { } 'd' | { };
