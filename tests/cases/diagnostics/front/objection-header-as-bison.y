/* flags: --as-bison */
%define api.header.include {"elsewhere.h"}
%%
s: 'a';
