/* flags: --as-bison -Werror */
%define api.prefix {CALC_}
%token CALC_EOF
%%
s: CALC_EOF;
