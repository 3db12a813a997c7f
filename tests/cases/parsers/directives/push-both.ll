/* A pure parser that is pushed to and pulls: yyparse, yypull_parse, and one after the other. */
%define api.pure full
%define api.push-pull both
%param {int scale}
%code {
#include "harness.h"

static int yylex(YYSTYPE *value, int scale)
{
    int c = input_next();
    *value = (c - '0') * scale;
    return c;
}

static void yyerror(int scale, const char *message) { TRACE("[%d: %s]", scale, message); }
}
%%
start : sum             { TRACE("%d", $1); } ;
sum   : digit
      | sum '+' digit   { $$ = $1 + $3; }
      ;
digit : '1' | '2' ;
%%
int main(void)
{
    PARSE_WITH("1+2", yyparse(10));
    PARSE_WITH("1+", yyparse(10));

    yypstate *parser = yypstate_new();
    PARSE_WITH("2+2", yypull_parse(parser, 100));
    YYSTYPE value = 5;
    printf("%d\n", yypush_parse(parser, '1', &value, 0) == YYPUSH_MORE);
    PARSE_WITH("+2+1", yypull_parse(parser, 100));
    yypstate_delete(parser);
    return 0;
}
