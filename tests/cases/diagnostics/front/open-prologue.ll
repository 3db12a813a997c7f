%{
#include <stdio.h>
%token A
%%
s: A ;
