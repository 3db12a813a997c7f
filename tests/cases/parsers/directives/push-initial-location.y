/* In a push parser, %initial-action's @$ is the first token's location. With `api.pure` that is
 * not full, and no %parse-param, yyerror gets no location. */
%define api.pure
%define api.push-pull push
%locations
%code {
#include <stdio.h>
static void yyerror(const char *message)
{
    puts(message);
}
}
%initial-action { (@$).first_line += 100; }
%%
list: %empty { printf("empty at %d, nothing read at %d\n", @0.first_line, yylloc.first_line); }
    | list 'a' { printf("a at %d\n", @2.first_line); }
    ;
%%
int main(void)
{
    yypstate *state = yypstate_new();
    int status = YYPUSH_MORE;
    for (int i = 0; status == YYPUSH_MORE; i++) {
        YYSTYPE value = 0;
        YYLTYPE place = {i + 1, 1, i + 1, 2};
        status = yypush_parse(state, "aab"[i], &value, &place);
    }
    yypstate_delete(state);
    return status;
}
