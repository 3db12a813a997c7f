%define eland.method llk
%define eland.lookahead 9
%%
start : 'a' ;
