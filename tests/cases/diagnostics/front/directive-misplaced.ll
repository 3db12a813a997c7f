%prec A
%token A B C D
%%
s: A B ;
%define api.pure
t: C D ;
