/* flags: --method=llk --lookahead=4 */
/* bison: one token cannot tell which action comes first */
/* Tokens that are read ahead keep their own values and locations, the scanner finds yylval and
   yylloc as it left them, and each value is released exactly once however the parse ends. */
%locations
%define parse.error detailed
%destructor { ledger_release($$); } 'x' 'A' 'B' 'E' 'M' 'R' 'C'
%code {
#include "harness.h"
#include "ledger.h"

static int last_value;

/* It counts columns from where the last token ended. */
static int yylex(void)
{
    int c = input_next();
    if (yylval != last_value)
        TRACE("YYLVAL CHANGED");
    yylloc.first_column = yylloc.last_column;
    yylloc.last_column++;
    if (c == 'x' || (c >= 'A' && c <= 'Z'))
        last_value = yylval = ledger_acquire();
    return c;
}

static void yyerror(const char *message)
{
    TRACE("[@%d: %s]", yylloc.first_column, message);
}

static void release(int one, int two, int three)
{
    ledger_release(one);
    ledger_release(two);
    ledger_release(three);
}
}
%initial-action { @$.first_column = @$.last_column = 1; }
%%
list : %empty | item ';' list | error ';' { TRACE("skipped"); yyerrok; } list ;
item : { TRACE("@%d", @$.last_column); } 'x' 'x' 'x' '.'
         { TRACE("+%d@%d +%d@%d to @%d", $3 - $2, @3.first_column, $4 - $2, @4.first_column,
                 @5.first_column);
           release($2, $3, $4); }
     | { YYACCEPT; } 'x' 'x' 'x' 'A'
     | { YYABORT; } 'x' 'x' 'x' 'B'
     | { YYERROR; } 'x' 'x' 'x' 'E'
     | { YYNOMEM; } 'x' 'x' 'x' 'M'
     | { ledger_release(yylval); return 7; } 'x' 'x' 'x' 'R'
     | { ledger_release(yylval); yyclearin; } 'x' 'x' 'x' 'C'
     ;
%%
static int parse_checked(void)
{
    int status = yyparse();
    ledger_check();
    return status;
}

int main(void)
{
    static const char *const inputs[] = {"xxx.;xxx.;", "xxxA", "xxxB",     "xxxE;xxx.;", "xxxM",
                                         "xxxR",       "xxxC;", "xxxx;xxx.;", "xx;xxx.;",   "xx"};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        PARSE_WITH(inputs[i], parse_checked());
    return 0;
}
