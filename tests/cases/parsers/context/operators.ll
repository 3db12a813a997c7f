/* bison: it has no guards */
/* flags: -Werror */
/* Precedence takes a guard before an operator for its shift, and one that ends a rule for the
   reduction. Here an operator must be on the line of its left operand. */
%locations
%precedence LINE
%nonassoc '<'
%left '-'
%left '*'
%precedence NEGATION
%code {
#include "harness.h"

static int yylex(void)
{
    int c;
    for (c = input_next(); c == '/'; c = input_next())
        yylloc.first_line = ++yylloc.last_line;
    yylval = c - '0';
    return c >= '0' && c <= '9' ? 'n' : c;
}

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
lines : %empty | lines value %prec LINE                           { TRACE("%d", $2); } ;
value : value %if { @1.last_line == yylloc.first_line } '-' value { $$ = $1 - $3; }
      | value '*' value %if { $3 != 0 }                           { $$ = $1 * $3; }
      | value %if { 1 } '<' value                                 { $$ = $1 < $3; }
      | '-' value %prec NEGATION                                  { $$ = -$2; }
      | 'n'
      ;
%%
int main(void)
{
    PARSE("9-3-2");
    PARSE("9-3*2-1");
    PARSE("9*3-2*2*2");
    PARSE("9-3/-2");
    PARSE("-1-2<3");
    PARSE("2*0");
    PARSE("1<2<3");
    return 0;
}
