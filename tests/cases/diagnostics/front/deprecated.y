%pure_parser
%error-verbose
%name-prefix = "x"
%file-prefix="deprecated"
%token_table
%define api.push_pull pull
%define api.token.prefix "T"
%define lr.type "lalr"
%token A, B
%%
s: A B ;
