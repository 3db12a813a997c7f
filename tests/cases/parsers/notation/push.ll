/* bison: it lacks the notation */
%code {
#include "harness.h"
static void yyerror(const YYLTYPE *location, int *total, const char *message)
{
    TRACE("[%d, with %d: %s]", location->first_column, *total, message);
}
}
%define api.pure full
%define api.push-pull push
%define parse.error rich
%parse-param {int *total}
%locations
%token DIGIT "digit"
%destructor { *total -= $$; } DIGIT
%%
line: 'a'? DIGIT[n] ('+' DIGIT { $n += $2; })* ('/' DIGIT)* { *total += $n + 100 * !!$1; }
    | DIGIT '!' { *total = $1; };
%%
static int push(void)
{
    yypstate *state = yypstate_new();
    int total = 0;
    int status = YYPUSH_MORE;
    while (status == YYPUSH_MORE) {
        int c = input_next();
        YYSTYPE value = c - '0';
        YYLTYPE location = {1, input_offset, 1, input_offset};
        status = yypush_parse(state, c >= '0' && c <= '9' ? DIGIT : c, &value, &location, &total);
    }
    yypstate_delete(state);
    TRACE("%d", total);
    return status;
}

int main(void)
{
    PARSE_WITH("1+2+3", push());
    PARSE_WITH("a9/1/2", push());
    PARSE_WITH("4!", push());
    PARSE_WITH("1+2 a", push());
    return 0;
}
