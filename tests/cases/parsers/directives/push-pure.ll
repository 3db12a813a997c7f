/* A pure push parser: what each token sets off, two parsers in turns, reuse, and giving up. */
%define api.pure full
%define api.push-pull push
%define parse.error verbose
%locations
%parse-param {char name}
%code {
#include "harness.h"

static void yyerror(const YYLTYPE *location, char name, const char *message)
{
    TRACE("[%c%d: %s]", name, location->first_column, message);
}
}
%left '+'
%%
lines : %empty
      | lines exp ';'   { TRACE("%c=%d@%d-%d", name, $2, @2.first_column, @2.last_column); }
      | lines error ';' { TRACE("%c recovered from %d", name, yynerrs); }
      | lines 'q'       { YYACCEPT; }
      ;
exp   : '1' | '2'
      | exp '+' exp     { $$ = $1 + $3; }
      | '(' exp ')'     { $$ = $2; }
      ;
%%
static int push(yypstate *parser, char name, const char *text, int offset)
{
    YYSTYPE value = text[offset] - '0';
    YYLTYPE location = {1, offset + 1, 1, offset + 1};
    return yypush_parse(parser, text[offset], &value, &location, name);
}

static void push_all(yypstate *parser, const char *text, int echoing)
{
    int status = YYPUSH_MORE;
    input_start(text);
    for (int offset = 0; status == YYPUSH_MORE; offset++) {
        if (echoing)
            TRACE("<%c>", text[offset] ? text[offset] : '$');
        status = push(parser, 'a', text, offset);
    }
    input_finish(status);
}

int main(void)
{
    yypstate *a = yypstate_new();
    yypstate *b = yypstate_new();
    push_all(a, "1+2;2;", 1);
    push_all(a, "1++2;1;", 1);
    push_all(a, "(1", 1);
    push_all(a, "1;q1;", 1);
    push_all(a, "+;", 1);

    static char deep[8192];
    strcat(strcpy(deep, input_nested(1000, "1+(", "1", ")")), ";");
    push_all(a, deep, 0);
    push_all(a, input_nested(20000, "(", "", ""), 0);

    for (int offset = 0; offset <= 6; offset++) {
        TRACE("%d", push(a, 'a', "1+1+1;", offset) == YYPUSH_MORE);
        TRACE("%d", push(b, 'b', "2;(2);", offset) == YYPUSH_MORE);
    }
    putchar('\n');

    /* A token needs no value, and a parser may be deleted at any point. */
    YYLTYPE start = {1, 1, 1, 1};
    printf("%d\n", yypush_parse(b, 0, NULL, &start, 'b'));
    for (int offset = 0; offset < 2000; offset++)
        push(a, 'a', deep, offset);
    yypstate_delete(a);
    yypstate_delete(b);
    return 0;
}
