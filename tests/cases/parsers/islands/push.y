/* flags: -Dparse.error=detailed */
/* Between tokens a push parser lists those of its LR state. One callee parses `sum` everywhere, so
   the state after it is known only to the caller, even if that just reduces by `item: sum`. */
%code {
#include "harness.h"
static void yyerror(const char *message) { TRACE("[%s]", message); }
}
%define api.pure full
%define api.push-pull push
%%
line : test '?' | '=' sum ';' | '[' sum ']' | '{' item '}' ;
item : sum | '*' ;
test : '(' test ')' | sum '<' sum ;
sum  : sum '+' atom | atom ;
atom : '(' sum ')' | 'n' ;
%%
static int push_all(yypstate *parser)
{
    int status = YYPUSH_MORE;
    while (status == YYPUSH_MORE) {
        yysymbol_kind_t expected[YYNTOKENS];
        int count = yypstate_expected_tokens(parser, expected, YYNTOKENS);
        int next = input_next();
        for (int i = 0; i < count; i++)
            TRACE("%s", yysymbol_name(expected[i]));
        TRACE("|");
        status = yypush_parse(parser, next, &next);
    }
    return status;
}

int main(void)
{
    static const char *const inputs[] = {"=n+n;", "[n]", "{n+n}", "(((n)<n))?", "(((n<n)+"};
    for (unsigned i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        yypstate *parser = yypstate_new();
        PARSE_WITH(inputs[i], push_all(parser));
        yypstate_delete(parser);
    }
    return 0;
}
