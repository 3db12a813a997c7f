/* Over every short input, and then nested deeply, each value is consumed or destroyed exactly once
   and every parse ends. The totals pin down the messages and results as well. */
%union { int held; }
%code {
#include "harness.h"
#include "ledger.h"

static long messages, recoveries;

static int yylex(void)
{
    int c = input_next();
    if (c == 'n' || c == '+')
        yylval.held = ledger_acquire();
    return c;
}

static void yyerror(const char *message)
{
    messages += input_offset * (strcmp(message, "syntax error") == 0);
}
}
%token <held> 'n' '+'
%type <held> list stmt exp
%destructor { ledger_release($$); } <held>
%left '+'
%%
list : %empty           { $$ = ledger_acquire(); }
     | list stmt        { ledger_release($2); $$ = $1; }
     ;
stmt : exp ';'          { $$ = $1; }
     | error ';'        { $$ = ledger_acquire(); recoveries += input_offset; }
     ;
exp  : 'n'              { $$ = $1; }
     | exp '+' exp      { ledger_release($1); ledger_release($2); $$ = $3; }
     | '(' exp ')'      { $$ = $2; }
     | '(' error ')'    { $$ = ledger_acquire(); recoveries += input_offset; }
     | 'n' '!'          { ledger_release($1); $$ = 0; YYERROR; }
     ;
%%
static long results[3];

static void parse_checked(const char *text)
{
    input_set(text);
    results[yyparse()]++;
    if (ledger_check())
        printf(" on %.60s\n", text);
}

static void totals_print(void)
{
    printf("results %ld %ld %ld, messages %ld, recoveries %ld\n", results[0], results[1],
           results[2], messages, recoveries);
}

static void parse_all(char *text, int length, int limit, int depth)
{
    text[length] = '\0';
    parse_checked(input_nested(depth, "n+(", text, ");"));
    for (const char *c = "n+();!"; *c && length < limit; c++) {
        text[length] = *c;
        parse_all(text, length + 1, limit, depth);
    }
}

int main(void)
{
    char text[8];
    parse_all(text, 0, 6, 0);
    totals_print();
    parse_all(text, 0, 3, 1000);
    totals_print();
    return 0;
}
