/* language: c */
/* Parameters that cannot be copied into a struct as they are declared. */
%code requires {
typedef int pair[2];
struct options { int level; };
}
%code {
#include "harness.h"

#define yylex() input_next()
#define yyerror(options, out, rows, words, step, message) TRACE("[%s]", message)
}
%parse-param {const struct options options} {pair out} {int rows[][2]} {const char *words[]}
%parse-param {register int step}
%%
list : %empty
     | list 'a'         { out[1] += options.level + rows[1][1] + step++; TRACE("%s", *words++); }
     ;
%%
int main(void)
{
    const struct options options = {100};
    const char *words[] = {"one", "two"};
    int rows[2][2] = {{0, 0}, {0, 20}};
    pair out = {0, 0};
    PARSE_WITH("aa", yyparse(options, out, rows, words, 1));
    printf("%d\n", out[1]);
    return 0;
}
