/* language: c */
/* cflags: -Wno-sign-compare -DYYELAND_OPTIMIZE=1 */
/* With no parameter and no purity, the author's code still finds itself in yyparse, and the
   parser's variables are read when bison's reads them. */
%define parse.trace
%code top {
#include <stdint.h>
#include "harness.h"

static int first_depth = 8;
static size_t last_depth = 20;
#define YYINITDEPTH first_depth
#define YYMAXDEPTH last_depth

static int traced;
#define YYFPRINTF(stream, ...) count_reductions(__VA_ARGS__)
static void count_reductions(const char *format, ...)
{
    traced += strncmp(format, "Reducing", 8) == 0;
}

/* As if from a header: the grammar's text does not spell the names. */
#define PASTE(a, b) a##b
#define VALUE(back) (PASTE(yy, vsp)[-(back)])
#define RESULT PASTE(yy, val)
#define yyval renamed_value
}
%code {
static int yylex(void);

#define yyerror(message)                                                                           \
    do {                                                                                           \
        TRACE("[%s in %s, number %d]", message, __func__, yynerrs);                                \
        if (yychar == '.')                                                                         \
            YYABORT;                                                                               \
    } while (0)
}
%%
list   : %empty
       | list string ';'        { TRACE("%d", $2); }
       | list error ';'         { yyerrok; }
       ;
string : 'a'
       | 'a' '+' 'a'            { RESULT = VALUE(2) + VALUE(0); }
       | '(' string ')'         { $$ = $2; }
       | 'f'                    { TRACE("%s", __func__); $$ = (int)sizeof __func__; }
       | 'm'                    { last_depth = 40; }
       | 'u'                    { last_depth = SIZE_MAX; }
       | 't'                    { yydebug = !yydebug; }
       ;
%%
static int yylex(void)
{
    if (yychar != YYEMPTY)
        TRACE("THE SCANNER SEES %d", yychar);
    return yylval = input_next();
}

/* This name is free, though there is such a nonterminal. */
static void yyparse_string(const char *text)
{
    PARSE(text);
}

static void nest(const char *command, int depth)
{
    static char text[30000];
    sprintf(text, "%.9s%.29000s;", command, input_nested(depth, "(", "a", ")"));
    yyparse_string(text);
}

int main(void)
{
    yyparse_string("a+a; (f);");
    yyparse_string("x; a; x;");
    yyparse_string("a; .; a;");
    yyparse_string("a; t; (a); (a); t; (a);");
    printf("%d reductions traced\n", traced);
    nest("", 15);
    nest("", 16);
    nest("m;", 35);
    nest("", 36);
    nest("u;", 12000);
    return 0;
}
