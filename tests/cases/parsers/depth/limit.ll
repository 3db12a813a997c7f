/* YYMAXDEPTH counts values: each construct nests exactly as deep as in bison's parser. */
%{
#define YYINITDEPTH 10
#define YYMAXDEPTH 137
%}
%code {
#include "harness.h"

static int exhausted_at;

static int yylex(void) { return input_next(); }

static void yyerror(const char *message)
{
    exhausted_at = strcmp(message, "memory exhausted") == 0 ? input_offset : -1;
}
}
%right '^'
%%
exp : 'n'
    | '(' exp ')'
    | '[' nothing exp nothing ']'
    | '<' { $$ = 0; } exp '>'
    | exp '^' exp
    | '{' right '}'
    ;
right : %empty | 'x' right ;
nothing : %empty ;
%%
static void limit_find(const char *before, const char *middle, const char *after)
{
    int depth = 0;
    int status = 0;
    while (status == 0 && depth < 1000) {
        input_set(input_nested(++depth, before, middle, after));
        status = yyparse();
    }
    printf("%s %s %s: %d at depth %d, column %d\n", before, middle, after, status, depth,
           exhausted_at);
}

int main(void)
{
    limit_find("(", "n", ")");
    limit_find("(", "{xxxx}", ")");
    limit_find("[", "n", "]");
    limit_find("<", "n", ">");
    limit_find("n^", "n", "");
    return 0;
}
