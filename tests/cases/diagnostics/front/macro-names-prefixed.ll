%define api.token.prefix {TOK_}
%token BEGIN EOF END
%%
s: BEGIN END EOF ;
