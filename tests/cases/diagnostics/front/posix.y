/* flags: -Wyacc */
%token A "a" B 0x200 a-b
%define api.pure
%type <n> A
%%
s: A | %empty ;
