%define api.token.prefix {T_}
%define api.symbol.prefix {T_}
%token A B C D
%%
s: A B C D;
