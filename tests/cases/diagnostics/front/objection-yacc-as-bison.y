/* flags: --as-bison */
%yacc
%define api.value.type union
%%
s: 'a';
