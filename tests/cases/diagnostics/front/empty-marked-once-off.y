/* flags: -Wno-empty-rule -Werror */
%%
s: a b;
a: 'a' | ;
b: 'b' | %empty;
