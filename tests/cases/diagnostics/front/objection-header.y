/* flags: -Werror */
%define api.header.include {"elsewhere.h"}
%%
s: 'a';
