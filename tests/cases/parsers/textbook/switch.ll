/* Any number of cases, then at most one default; the two forms share a long prefix. */
%{
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
int yylex(void);
void yyerror(const char *message);
static const char *join(const char *format, ...);
%}
%define api.value.type {const char *}
%token SWITCH ID CASE NUM DEFAULT STMT
%%
switch: SWITCH '(' ID ')' '{' cases '}'                   { $$ = join("switch%s", $6); }
      | SWITCH '(' ID ')' '{' cases DEFAULT ':' stmts '}' { $$ = join("switch%s default[%s]", $6, $9); };
cases:  %empty                   { $$ = ""; }
      | cases CASE NUM ':' stmts { $$ = join("%s case[%s]", $1, $5); };
stmts:  %empty                   { $$ = ""; }
      | stmts STMT               { $$ = join("%ss", $1); };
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
        {"switch", SWITCH}, {"id", ID}, {"case", CASE}, {"num", NUM},
        {"default", DEFAULT}, {"stmt", STMT},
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
