/* bison: it has no guards */
/* flags: -Werror --method=llk */
/* Under LL(k) a guard that starts a rule is asked on one token, and more then tell the rest apart.
   A token further ahead may be a soft keyword too. */
%define parse.error verbose
%fallback 'n' 'k' 'l'
%start items pair
%destructor { ledger_release($$); } 'n' 'k' 'l'
%code {
#include "harness.h"
#include "ledger.h"

static int yylex(void)
{
    int c = input_next();
    yylval = c == 'n' || c == 'k' || c == 'l' ? ledger_acquire() : 0;
    return c;
}

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
items : %empty | item items ;
item  : { TRACE("call"); } name '(' ')'
      | { TRACE("set"); } name '=' name
      | %if { YYPEEK(9) == '!' } { TRACE("loud"); } name '=' name
      | { TRACE("dot k"); } '.' 'k'             { ledger_release($3); }
      | { TRACE("dot name"); } '.' 'n' '.'      { ledger_release($3); }
      | '!' | error ';'
      ;
name  : 'n'                                     { ledger_release($1); } ;
pair  : name %if { YYPEEK(0) != 'l' } ',' name | ',' ;
%%
static int checked(int status)
{
    ledger_check();
    return status;
}

int main(void)
{
    PARSE_WITH("k()l=k.k.l..n.", checked(yyparse()));
    PARSE_WITH("k=ln()n=n!", checked(yyparse_items().yystatus));
    PARSE_WITH("k(=ln(;n=n!", checked(yyparse_items().yystatus));
    PARSE_WITH(".=", checked(yyparse_items().yystatus));
    PARSE_WITH("n=", checked(yyparse_items().yystatus));
    PARSE_WITH("k,l", checked(yyparse_pair().yystatus));
    PARSE_WITH("kl", checked(yyparse_pair().yystatus));
    return 0;
}
