%{
#include "calc.tab.h"
%}
%option noyywrap
%%
[0-9]+  { return NUM; }
.       { return *yytext; }
