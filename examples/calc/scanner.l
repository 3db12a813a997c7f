/* The calculator's tokens. */

%option noyywrap noinput nounput nodefault
/* Without this, flex waits for a whole buffer of input when it reads from a pipe. */
%option always-interactive

%{
#include "calc.tab.h"

#include <stdlib.h>

static bool line_unfinished;
#define YY_USER_ACTION line_unfinished = yytext[0] != '\n';
%}

digits   [0-9]+
exponent [eE][-+]?{digits}

%%

({digits}\.?[0-9]*|\.{digits}){exponent}?  { yylval.number = strtod(yytext, NULL); return NUMBER; }
[A-Za-z_][A-Za-z_0-9]*                     { yylval.symbol = symbol_named(yytext); return NAME; }
[-+*/%^=(),]                               { return yytext[0]; }
\n                                         { return EOL; }
[ \t\r]+|#.*                               { /* blanks and comments */ }
.                                          { return YYUNDEF; }

<<EOF>> {
    /* A last line without its newline is answered too. */
    int token = line_unfinished ? EOL : YYEOF;
    line_unfinished = false;
    return token;
}
