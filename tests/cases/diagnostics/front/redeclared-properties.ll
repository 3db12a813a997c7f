%token <n> A 300
%type <m> A
%left A 301
%right A
%left "b"
%left B
%token B "b"
%%
s: A B ;
