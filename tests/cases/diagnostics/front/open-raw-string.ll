%%
s: 'a' { puts(R"x(a)"); } ;
