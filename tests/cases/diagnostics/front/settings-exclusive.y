/* flags: -Wno-deprecated */
%name-prefix "a"
%name-prefix "b"
%define api.prefix {c}
%define api.value.type {double}
%union { int n; }
%%
s: 'a' ;
