%skeleton "lalr1.cc"
%define api.value.type variant
%define api.value.automove
%token <int> NUMBER
%%
s: NUMBER[n] { $<int>$ = $1 + $n; } | %empty { $<long>$ = 0; } ;
