/* Memory comes from YYMALLOC, only when the input is deep, and any request may fail. */
%{
#include "harness.h"
#include "ledger.h"

static int requests, failing_request, blocks;

static void *counted_malloc(size_t size)
{
    if (++requests == failing_request)
        return NULL;
    blocks++;
    return malloc(size);
}

static void counted_free(void *block)
{
    blocks -= block != NULL;
    free(block);
}

#define YYMALLOC counted_malloc
#define YYFREE counted_free
%}
%locations
%union { int held; }
%code {
static const char *last_message;

static int yylex(void)
{
    int c = input_next();
    if (c == '(' || c == 'n')
        yylval.held = ledger_acquire();
    return c;
}

static void yyerror(const char *message)
{
    last_message = strcmp(message, "memory exhausted") == 0 ? "exhausted" : "other";
}
}
%token <held> '(' 'n'
%type <held> list item
%destructor { ledger_release($$); } <held>
%%
list : item             { $$ = $1; }
     | list ',' item    { ledger_release($1); $$ = $3; }
     | list ';' tail    { $$ = $1; }
     ;
/* Left recursion by way of another symbol, further down. */
tail : '[' chain ']' ;
chain: link '.' | '.' ;
link : chain '-' ;
item : 'n'              { $$ = $1; }
     | '(' list ')'     { ledger_release($1); $$ = $2; }
     | '(' error ')'    { $$ = $1; }
     ;
%%
static int parse_counted(const char *text, int failing)
{
    input_set(text);
    requests = 0;
    failing_request = failing;
    last_message = "none";
    int status = yyparse();
    ledger_check();
    if (blocks != 0)
        printf(" %d BLOCKS LEFT", blocks);
    return status;
}

static void requests_show(const char *name, const char *text)
{
    int status = parse_counted(text, 0);
    printf("%s: %d, %s\n", name, status, requests ? "allocates" : "allocates nothing");
}

static void each_request_fail(const char *name, const char *text)
{
    requests_show(name, text);
    for (int failing = 1, count = requests; failing <= count; failing++) {
        int status = parse_counted(text, failing);
        if (status != 2 || strcmp(last_message, "exhausted") != 0)
            printf("    request %d fails: %d, message: %s\n", failing, status, last_message);
    }
}

int main(void)
{
    static char chain[1 << 20];
    requests_show("tiny", "n,(n,(n))");
    requests_show("long list", input_nested(300000, "n,", "n", ""));
    sprintf(chain, "n;[%.900000s]", input_nested(300000, ".-", ".", ""));
    requests_show("long indirect list", chain);

    each_request_fail("deep", input_nested(3000, "(n,", "n", ")"));
    each_request_fail("deep, recovering", input_nested(3000, "(n,", "nn", ")"));
    each_request_fail("deep, unfinished", input_nested(3000, "(n,", "", ""));
    each_request_fail("too deep", input_nested(20000, "(", "n", ")"));
    return 0;
}
