/* What the epilogue of a push parser can use beyond the header. */
%define api.pure full
%define api.push-pull push
%define parse.trace
%code {
#include "harness.h"

#define YYFPRINTF(stream, ...) printf(__VA_ARGS__)

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
list : %empty | list 'a' 'b' | list error ';' { yyerrok; } ;
%%
static void push(yypstate *parser, int token)
{
    TRACE("%d", yypush_parse(parser, token, NULL));
    TRACE("(%d)", parser->yynerrs);
}

int main(void)
{
    yypstate *parser = yypstate_new();
    TRACE("(%d)", parser->yynerrs);
    push(parser, 'a');
    yypstate_clear(parser);
    push(parser, 'a');
    push(parser, ';');
    push(parser, YYERRCODE);
    push(parser, ';');
    push(parser, 0);
    yypstate_delete(parser);

    YYDPRINTF((stderr, " hidden"));
    yydebug = 1;
    YYDPRINTF((stderr, " bison %s\n", YYBISON_VERSION));
    return 0;
}
