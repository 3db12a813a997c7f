/* Regular expressions: the star binds tightest, then juxtaposition, then the plus. */
%{
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
int yylex(void);
void yyerror(const char *message);
static const char *join(const char *format, ...);
%}
%define api.value.type {const char *}
%left '+'
%left 'a' 'b' '('
%precedence '*'
%%
R: R '+' R       { $$ = join("(%s+%s)", $1, $3); }
 | R R %prec 'a' { $$ = join("(%s%s)", $1, $2); }
 | R '*'         { $$ = join("(%s*)", $1); }
 | '(' R ')'     { $$ = $2; }
 | 'a'           { $$ = join("a"); }
 | 'b'           { $$ = join("b"); };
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
