%define eland.method llk
%define eland.lookahead 1
%%
start : 'a' maybe 'a' 'a' | 'b' maybe 'b' 'a' ;
maybe : 'b' | %empty ;
