/* The guard names the token as the class's code has to. */
%skeleton "lalr1.cc"
%define api.token.prefix {T_}
%token ID ARROW
%%
e: ID | '(' e ')' | '(' ID ')' ARROW e;
