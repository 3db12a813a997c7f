/* flags: --method=ll1 */
/* Sums and products, with the left recursion taken out by hand. Each line of input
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
%token ID
%%
E:  T E2      { $$ = join("1 %s %s", $1, $2); };
E2: '+' T E2  { $$ = join("2 %s %s", $2, $3); }
  | %empty    { $$ = join("3"); };
T:  F T2      { $$ = join("4 %s %s", $1, $2); };
T2: '*' F T2  { $$ = join("5 %s %s", $2, $3); }
  | %empty    { $$ = join("6"); };
F:  ID        { $$ = join("7"); }
  | '(' E ')' { $$ = join("8 %s", $2); };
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
        {"id", ID},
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
