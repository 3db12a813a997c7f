/* bison: it cannot repair */
%code {
#include "harness.h"
static void yyerror(const char *message) { TRACE("[%s]", message); }
}
%define api.pure full
%define api.push-pull push
%define parse.error detailed
%define parse.recovery repair
%token NUM "number"
%destructor { TRACE("drop %d", $$); } NUM
%%
input: %empty | input '(' NUM ')' ';' { TRACE("=%d", $3); };
%%
/* Shows each token as it is pushed. `?` asks what may come, and `.` gives up. */
static int push_all(yypstate *parser)
{
    int status = YYPUSH_MORE;
    while (status == YYPUSH_MORE) {
        int next = input_next();
        int value = next - '0';
        TRACE("%c", next ? next : '$');
        if (next == '.')
            break;
        if (next == '?') {
            yysymbol_kind_t expected[YYNTOKENS];
            int count = yypstate_expected_tokens(parser, expected, YYNTOKENS);
            for (int i = 0; i < count; i++)
                TRACE("<%s>", yysymbol_name(expected[i]));
        } else {
            status = yypush_parse(parser, value >= 0 && value <= 9 ? NUM : next, &value);
        }
    }
    return status;
}

int main(void)
{
    yypstate *parser = yypstate_new();
    PARSE_WITH("? (1 ? ; ? (2); ? (3 ? );", push_all(parser));
    PARSE_WITH("(1 2); (3); (4", push_all(parser));
    PARSE_WITH("(1); ))))))))) (2); (3); ? (; (5);", push_all(parser));
    PARSE_WITH("(1); ) ( .", push_all(parser));
    yypstate_delete(parser);
    return 0;
}
