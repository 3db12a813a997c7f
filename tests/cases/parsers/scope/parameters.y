/* The parameters and a pure parser's variables are plain variables of yyparse, to macros too. */
%define api.pure full
%locations
%code requires {
struct options { const int level; };
struct record;
}
%code top {
#define yynerrs renamed_count
#define yyval renamed_value
}
%code {
#include "harness.h"

struct record { YYLTYPE yylloc; int yychar; };
static int *kept;

static int scan(int *value, YYLTYPE *place, const char **text)
{
    int c = **text ? *(*text)++ : 0;
    *value = c - '0';
    place->first_column = place->last_column = ++input_offset;
    return c >= '0' && c <= '9' ? DIGIT : c;
}

#define ADD(total, n) ((total) += (n))
#define yylex(value, place) scan(value, place, &text), record->yychar += yychar == DIGIT
#define yyerror(place, text, sum, options, record, message)                                        \
    do {                                                                                           \
        TRACE("[%s before \"%s\"]", message, text);                                                \
        ADD(sum, 100);                                                                             \
        if (*text == '.')                                                                          \
            YYACCEPT;                                                                              \
    } while (0)
}
%parse-param {const char *text} {int sum} {struct options options} {struct record *record}
%initial-action { kept = &sum; }
%destructor { TRACE("sum %d at level %d, rest \"%s\"", sum, options.level, text); } list
%token DIGIT
%%
list : %empty           { $$ = 0; }
     | list item ';'
     | list error ';'   { yyerrok; TRACE("error %d", renamed_count); }
     ;
item : DIGIT            { ADD(sum, $1); }
     | '*' DIGIT        { *kept *= $2; }
     | '<' DIGIT        { int sum = 5; if ($2 > sum++) YYERROR; }
     | '@'              { record->yylloc = @1; }
     | '>'              { text++; }
     ;
%%
int main(void)
{
    static const char *const inputs[] = {"1;2;*4;", "1;<7;<2;3;", "1;>x;@;", "1;x;2;", "2;x.;3;"};
    const struct options options = {3};
    struct record record = {{0, 0, 0, 0}, 0};
    for (int i = 0; i < 5; i++)
        PARSE_WITH(inputs[i], yyparse(inputs[i], 0, options, &record));
    printf("column %d, %d digits\n", record.yylloc.first_column, record.yychar);
    return 0;
}
