/* flags: --method=ll1 */
/* Some of Pascal's types. Each line of input
 * gives the rule numbers of its leftmost derivation. */
%{
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
int yylex(void);
void yyerror(const char *message);
static const char *join(const char *format, ...);
%}
%define api.value.type {const char *}
%token ARRAY OF INTEGER CHAR NUM DOTDOT
%%
type:   simple                       { $$ = join("1 %s", $1); }
      | ARRAY '[' simple ']' OF type { $$ = join("2 %s %s", $3, $6); };
simple: INTEGER                      { $$ = join("3"); }
      | CHAR                         { $$ = join("4"); }
      | NUM DOTDOT NUM               { $$ = join("5"); };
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
        {"array", ARRAY}, {"of", OF}, {"integer", INTEGER}, {"char", CHAR},
        {"num", NUM}, {"dotdot", DOTDOT},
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
