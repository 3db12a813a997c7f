/* flags: -Werror */
%language "c"
%language "c"
%skeleton "yacc.c"
%skeleton "yacc.c"
%define parse.trace false
%debug
%union { int n; }
%define api.value.type yystype
%define api.value.union.name {value}
%token-table
%define parse.error detailed
%define api.location.type {int}
%define parse.lac.memory-trace full
%define parse.lac.es-capacity-initial {4}
%%
s: 'a';
