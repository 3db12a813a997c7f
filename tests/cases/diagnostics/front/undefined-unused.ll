%union { int n; }
%type <n> expresion
%nterm spare
%%
expression: 'a' ;
