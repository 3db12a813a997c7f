%language "c++"
%define api.value.type variant
%token <std::string> NAME
%token TYPE
%fallback NAME TYPE
%start a b
%%
a : NAME ;
b : TYPE ;
