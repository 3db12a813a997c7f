/* The variable alone brings locations: no action has an `@`. */
%define locations
%code {
#include <stdio.h>

static int yylex(void) { return yylloc.first_line++ < 3 ? 'a' : 'b'; }
static void yyerror(const char *message) { printf("%d: %s\n", yylloc.first_line, message); }
}
%%
s: 'a' | s 'a';
%%
int main(void)
{
    return yyparse();
}
