/* A type in braces is copied with its lines and comments. */
%define api.value.type {struct {
#ifdef NEVER_DEFINED
    char number;
#else
    long number; // wide enough
#endif
}}
%define api.location.type {struct {
#if 1
    int first_line, first_column, last_line, last_column;
#endif
}}
%locations
%code {
#include <stdio.h>

static int yylex(void);
static void yyerror(const char *message) { puts(message); }
}
%%
s: 'a' { printf("%ld at %d\n", $1.number, @1.first_line); };
%%
static int yylex(void)
{
    yylval.number = 100000;
    return yylloc.first_line++ == 0 ? 'a' : 0;
}

int main(void)
{
    return yyparse();
}
