/* An impure push parser takes its token from yychar and yylval. Only one can exist at a time. */
%define api.push-pull both
%code {
#include "plain.h"
}
%%
list : %empty
     | list 'a' 'b' { TRACE("%c%c", $2, $3); }
     ;
%%
static int push_all(yypstate *parser)
{
    int status = YYPUSH_MORE;
    while (status == YYPUSH_MORE) {
        yychar = input_next();
        yylval = yychar - 'a' + 'A';
        status = yypush_parse(parser);
    }
    return status;
}

int main(void)
{
    yypstate *parser = yypstate_new();
    printf("a second parser: %s\n", yypstate_new() ? "made" : "refused");
    PARSE_WITH("abab", push_all(parser));
    PARSE_WITH("abb", push_all(parser));
    PARSE_WITH("ab", yypull_parse(parser));
    yypstate_delete(parser);
    PARSE("abab");
    return 0;
}
