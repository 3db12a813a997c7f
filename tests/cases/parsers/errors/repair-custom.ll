/* bison: it cannot repair */
%code {
#include "errors/digits.h"
}
%locations
%define parse.error custom
%define parse.recovery repair
%union { int number; }
%token <number> NUM "number"
%%
input: %empty | input '(' NUM ')' ';' { TRACE("=%d", $3); };
%%
/* The context is that of the refused token, however far the parser has read. */
static int yyreport_syntax_error(const yypcontext_t *context)
{
    yysymbol_kind_t expected[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    TRACE("[%d: %s, not", yypcontext_location(context)->first_column,
          yysymbol_name(yypcontext_token(context)));
    for (int i = 0; i < count; i++)
        TRACE("%s", yysymbol_name(expected[i]));
    putchar(']');
    return yypcontext_token(context) == YYSYMBOL_YYUNDEF ? 2 : 0;
}

int main(void)
{
    PARSE("(1; (2); (3)); (4);");
    PARSE("(1); 2); (); (4)");
    PARSE("(1); ? (2);");
    return 0;
}
