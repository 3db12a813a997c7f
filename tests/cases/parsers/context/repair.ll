/* bison: it has no guards */
/* flags: -Werror */
/* A repair inserts a name rather than a soft keyword, and tries either verdict of a guard. Once the
   values are gone, the parse ends at a guard that needs one. */
%define parse.recovery repair
%define parse.error verbose
%define api.value.type union
%token TYPE "type" ARROW "=>"
%token <int> NAME "name"
%fallback NAME "type"
%destructor { ledger_release($$); } <int>
%code {
#include "harness.h"
#include "ledger.h"

static int yylex(void)
{
    int c = input_next();
    if (c >= 'a' && c <= 'z')
        yylval.NAME = ledger_acquire();
    return c == '>' ? ARROW : c == 't' ? TYPE : c >= 'a' && c <= 'z' ? NAME : c;
}

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
input : %empty
      | input sum ';'                           { TRACE("sum"); }
      | input '#' NAME %if { $3 > 0 } ';'       { ledger_release($3); }
      | input '!' %if { 0 } ';'
      ;
sum   : term | sum '+' term ;
term  : NAME                                    { ledger_release($1); }
      | '(' sum ')'
      | %if { YYPEEK(2) == ')' && YYPEEK(3) == ARROW } '(' NAME ')' "=>" term
                                                { TRACE("lambda"); ledger_release($2); }
      ;
%%
static void parse(const char *text)
{
    PARSE(text);
    ledger_check();
}

int main(void)
{
    parse("(t)>a+t; (a+b;");
    parse("a (b+c)+d; (a)>b;");
    parse("a (b)>c; a;");
    parse("a+; (a)>b b; #a; a b;");
    parse("!; a; b;");
    parse("!");
    return 0;
}
