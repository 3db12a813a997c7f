%union { int n; }
%token <n> A
%destructor { } A <n> <m>
%printer { } <*> <>
%%
s: A { use($1); } ;
