/* LALR(1), but not SLR: 'b' is in the FOLLOW sets of both A and B. The output lists the
 * rules in the order of their reduction. */
%{
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
int yylex(void);
void yyerror(const char *message);
static const char *join(const char *format, ...);
%}
%define api.value.type {const char *}
%%
S: A 'a' B 'b' { $$ = join("%s %s 1", $1, $3); }
 | B 'b' A 'b' { $$ = join("%s %s 2", $1, $3); };
B: 'c'         { $$ = join("3"); };
A: 'c'         { $$ = join("4"); };
%%
static char line[200], pool[4000], *latest;
static const char *next;

static const char *join(const char *format, ...)
{
    va_list arguments;
    latest += strlen(latest) + 1;
    va_start(arguments, format);
    vsnprintf(latest, (size_t)(pool + sizeof pool - latest), format, arguments);
    va_end(arguments);
    return latest;
}

int yylex(void)
{
    next += strspn(next, " ");
    return *next == '\n' ? 0 : *next++;
}

void yyerror(const char *message)
{
    printf("%s after \"%.*s\"\n", message, (int)(next - line), line);
}

int main(void)
{
    while (fgets(line, sizeof line, stdin)) {
        next = line;
        latest = pool;
        if (yyparse() == 0)
            puts(latest);
    }
    return 0;
}
