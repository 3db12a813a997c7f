/* The tree builder's tokens. A number's value is a leaf of the tree. */

%option noyywrap noinput nounput nodefault

%{
#include "node.hpp"

#include <cstdlib>

#define YYSTYPE Node*
#include "source.tab.hpp"
%}

%%

[0-9]+      { yylval = new Number(std::strtod(yytext, nullptr)); return NUM; }
"+"         { return PLUS; }
"-"         { return MINUS; }
"*"         { return MULT; }
"("         { return LPAR; }
")"         { return RPAR; }
\n          { return '\n'; }
[ \t\r]+    { /* blanks */ }
.           { return YYUNDEF; }
