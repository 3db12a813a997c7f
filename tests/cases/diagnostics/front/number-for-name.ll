/* A number where a name may stand. */
%union 2 { int n; }
%code 0x3 { int unused; }
%define api.prefix 4
%%
s: 'a';
