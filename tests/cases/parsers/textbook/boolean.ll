/* Two levels of left recursion. The output brackets each operation. */
%{
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
int yylex(void);
void yyerror(const char *message);
static const char *join(const char *format, ...);
%}
%define api.value.type {const char *}
%token OR AND NOT TRUE FALSE
%%
bexpr:   bexpr OR bterm    { $$ = join("(%s or %s)", $1, $3); }
       | bterm;
bterm:   bterm AND bfactor { $$ = join("(%s and %s)", $1, $3); }
       | bfactor;
bfactor: NOT bfactor       { $$ = join("(not %s)", $2); }
       | '(' bexpr ')'     { $$ = $2; }
       | TRUE              { $$ = join("true"); }
       | FALSE             { $$ = join("false"); };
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
    static const struct { const char *text; int token; } words[] = {
        {"or", OR}, {"and", AND}, {"not", NOT}, {"true", TRUE},
        {"false", FALSE},
    };
    next += strspn(next, " ");
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        if (strncmp(next, words[i].text, strlen(words[i].text)) == 0) {
            next += strlen(words[i].text);
            return words[i].token;
        }
    }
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
