/* flags: -Werror */
%yacc
%define api.value.type union
%%
s: 'a';
