/* flags: --method=llk --lookahead=3 */
/* bison: one token cannot tell which action comes first (see scripts/llk.sh) */
/* An action runs before the tokens that choose it are taken. Each token is read only once a
   decision needs it: none for a lone rule, one for 'p', two for an assignment, three for a call. */
%code {
#include "harness.h"

static int yylex(void)
{
    yylval = input_next();
    TRACE("<%c>", yylval ? yylval : '$');
    return yylval >= 'x' ? 'x' : yylval;
}

static void yyerror(const char *message)
{
    TRACE("[%d: %s]", input_offset, message);
}
}
%%
program   : prompt list ;
prompt    : %empty                                  { TRACE("ready"); } ;
list      : %empty | statement ';' list ;
statement : { TRACE("print"); } 'p' 'x'             { TRACE("%c", $3); }
          | { TRACE("assign"); } 'x' '=' 'x'        { TRACE("%c=%c", $2, $4); }
          | { TRACE("declare"); } 'x' '(' ')'       { TRACE("%c()", $2); }
          | { TRACE("call"); } 'x' '(' 'x' ')'      { TRACE("%c(%c)", $2, $4); }
          ;
%%
int main(void)
{
    PARSE("");
    PARSE("py;");
    PARSE("y=z;");
    PARSE("y();");
    PARSE("y(z);z=y;");
    PARSE("y;z");
    PARSE("y(;z");
    return 0;
}
