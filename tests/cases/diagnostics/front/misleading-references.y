%%
s: hidden | unseen | member | plain;
hidden: a a[other] { $a; } | hidden[inner] 'h' { $[hidden]; };
unseen: 'u' a { $a; } a;
member: 'm' a a.b { $a.b; @a.b.c; } | 'n' a 'x'[a-1] { $a-1; };
plain: 'p' a a.b { $a; $a.bc; $[a].b; $[a.b]; $a->b; };
a: 'a';
a.b: 'b';
