/* parse.error custom hands the author the facts instead of a message. */
%define parse.error custom
%define api.pure full
%locations
%parse-param {int room}
%code {
#include "harness.h"

static int yylex(YYSTYPE *value, YYLTYPE *location)
{
    int c = *value = input_next();
    location->first_column = input_offset;
    return c == 'n' ? NUMBER : c;
}

static void yyerror(YYLTYPE *location, int room, const char *message)
{
    TRACE("[%d %d: %s]", location->first_column, room, message);
}
}
%token NUMBER "number"
%%
list : '[' ']' | '[' items ']' ;
items: item | items ',' item ;
item : NUMBER | list ;
%%
static int yyreport_syntax_error(const yypcontext_t *context, int room)
{
    yysymbol_kind_t expected[YYNTOKENS];
    yysymbol_kind_t found = yypcontext_token(context);
    TRACE("at %d: %s%s;", yypcontext_location(context)->first_column, yysymbol_name(found),
          found == YYSYMBOL_NUMBER ? "!" : "");
    TRACE("%d fit:", yypcontext_expected_tokens(context, NULL, 0));
    int count = yypcontext_expected_tokens(context, expected, room);
    for (int i = 0; i < count; i++)
        TRACE("%s", yysymbol_name(expected[i]));
    return 0;
}

int main(void)
{
    PARSE_WITH("[n,[]]", yyparse(3));
    PARSE_WITH("[n n]", yyparse(3));
    PARSE_WITH("[,", yyparse(3));
    PARSE_WITH("[,", yyparse(2));
    PARSE_WITH("[[]", yyparse(3));
    return 0;
}
