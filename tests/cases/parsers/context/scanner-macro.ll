/* bison: it has no guards */
/* flags: -Werror */
/* A yylex macro with statements runs in one place, so its static variable counts every token. Where
   rules nest, guards decide in islands. The queue cannot grow past what YYMALLOC gives. */
%define parse.error rich
%destructor { ledger_release($$); } 'n'
%code top {
#include <stdlib.h>

static int is_short;
#define YYMALLOC(size) (is_short ? NULL : malloc(size))
#define YYFREE free
}
%code {
#include "harness.h"
#include "ledger.h"

static int read_count;

#define yylex()                                                                                    \
    input_next();                                                                                  \
    {                                                                                              \
        static int count;                                                                          \
        read_count = ++count;                                                                      \
        yylval = yychar == 'n' ? ledger_acquire() : 0;                                             \
        if (yychar == '!')                                                                         \
            YYABORT;                                                                               \
    }                                                                                              \
    (void)0

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
input : %empty | input test ';' | input error ';' { yyerrok; } ;
test  : '(' test ')' | sum '<' sum              { TRACE("less"); } ;
sum   : '(' sum ')' | sum '+' term | term ;
term  : 'n'                                     { ledger_release($1); }
      | %if { YYPEEK(2) == '>' } '(' ')' '>'    { TRACE("empty"); }
      | %if { YYPEEK(2) == '#' } '(' 'n' '#'    { TRACE("marked"); ledger_release($2); }
      | %if { YYPEEK(40) == YYEOF } '?'
      ;
%%
static int parse(void)
{
    int before = read_count;
    int status = yyparse();
    TRACE("%d read", read_count - before);
    ledger_check();
    return status;
}

int main(void)
{
    PARSE_WITH("((((n#)+n)<()>);", parse());
    PARSE_WITH("(((n#+)<n);(n<n);", parse());
    PARSE_WITH("(n!", parse());
    PARSE_WITH("?+n+n+n+n+n<n;", parse());
    is_short = 1;
    PARSE_WITH("?+n+n+n+n+n<n;", parse());
    return 0;
}
