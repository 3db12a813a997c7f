/* What is done with one symbol's value: printing it in a trace, and destroying it. As with bison,
 * that code of the author's is in functions that get copies of the parameters. */

#if YYE_DEBUG
#include <stdio.h>
#ifndef YYFPRINTF
#define YYFPRINTF fprintf
#endif

/* Setting this writes each step to standard error. */
int yydebug;

#if YYE_WITH_LOCATIONS
#ifndef YYLOCATION_PRINT
#if defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yye_file, yye_at) YY_LOCATION_PRINT(yye_file, *(yye_at))
#elif defined YYE_TRIVIAL_LOCATION_TYPE
#define YYLOCATION_PRINT yye_print_location
#define YY_LOCATION_PRINT(yye_file, yye_place) yye_print_location(yye_file, &(yye_place))
/* As 1.2, 1.2-5 or 1.2-3.4. The last column is one past the end, and negative parts are unknown.
 * Returns how many bytes that took. */
static YYE_UNUSED int yye_print_location(FILE *yyo, const yye_location *yye_at)
{
    const int yye_end = yye_at->last_column ? yye_at->last_column - 1 : 0;
    const int yye_spans_lines = yye_at->last_line > yye_at->first_line;
    int yye_n = 0;
    if (yye_at->first_line >= 0)
        yye_n += YYFPRINTF(yyo, "%d", yye_at->first_line);
    if (yye_at->first_line >= 0 && yye_at->first_column >= 0)
        yye_n += YYFPRINTF(yyo, ".%d", yye_at->first_column);
    if (yye_at->last_line < 0)
        return yye_n;
    if (yye_spans_lines)
        yye_n += YYFPRINTF(yyo, "-%d", yye_at->last_line);
    if (yye_end >= 0 && (yye_spans_lines || yye_end > yye_at->first_column))
        yye_n += YYFPRINTF(yyo, "%c%d", yye_spans_lines ? '.' : '-', yye_end);
    return yye_n;
}
#else
#define YYLOCATION_PRINT(yye_file, yye_at) ((void)0)
#define YY_LOCATION_PRINT YYLOCATION_PRINT
#endif
#endif

#endif
static void yy_symbol_value_print(FILE *yyo, yysymbol_kind_t yykind,
                                  yye_value *yyvaluep YYE_WHERE(yye_location *yylocationp)
                                      YYE_MORE_FORMALS)
{
    FILE *const yyoutput = yyo;
    YYE_USE_PARAMETERS, YY_USE(yyoutput), YYE_LOCATED(YY_USE(yylocationp));
    if (!yyvaluep)
        return;
    YYE_GENERATED(printers);
}

static YYE_COLD void yy_symbol_print(FILE *yyo, yysymbol_kind_t yykind,
                                     yye_value *yyvaluep YYE_WHERE(yye_location *yylocationp)
                                         YYE_MORE_FORMALS)
{
    YYFPRINTF(yyo, "%s %s (", yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name(yykind));
#if YYE_WITH_LOCATIONS
    YYLOCATION_PRINT(yyo, yylocationp);
    YYFPRINTF(yyo, ": ");
#endif
    yy_symbol_value_print(yyo, yykind, yyvaluep YYE_WHERE(yylocationp) YYE_MORE_ACTUALS);
    YYFPRINTF(yyo, ")");
}

static YYE_COLD void yye_print_rule(int yye_rule, yye_value *yyvsp YYE_WHERE(yye_location *yylsp)
                                                      YYE_MORE_FORMALS)
{
    const int yye_n = YYE_INT(yye_lengths[yye_rule]);
    int yye_i;
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yye_rule, yye_rule_lines[yye_rule]);
    for (yye_i = 1; yye_i <= yye_n; yye_i++) {
        YYFPRINTF(stderr, "   $%d = ", yye_i);
        yy_symbol_print(stderr, YYE_KIND(yye_rule_symbols[yye_rule_starts[yye_rule] + yye_i]),
                        &yyvsp[yye_i - yye_n] YYE_WHERE(&yylsp[yye_i - yye_n]) YYE_MORE_ACTUALS);
        YYFPRINTF(stderr, "\n");
    }
}

#define YYE_IS_TRACING yydebug
#define YYDPRINTF(yye_arguments)                                                                   \
    do {                                                                                           \
        if (YYE_RARE(yydebug))                                                                     \
            YYFPRINTF yye_arguments;                                                               \
    } while (0)
#define YY_SYMBOL_PRINT(yye_title, yye_kind, yye_value_at, yye_location_at)                        \
    do {                                                                                           \
        if (YYE_RARE(yydebug)) {                                                                   \
            YYFPRINTF(stderr, "%s ", yye_title);                                                   \
            yy_symbol_print(stderr, yye_kind,                                                      \
                            yye_value_at YYE_WHERE(yye_location_at) YYE_MORE_ACTUALS);             \
            YYFPRINTF(stderr, "\n");                                                               \
        }                                                                                          \
    } while (0)
#else
#define YYE_IS_TRACING 0
#define YYDPRINTF(yye_arguments) ((void)0)
#define YY_SYMBOL_PRINT(yye_title, yye_kind, yye_value_at, yye_location_at) ((void)0)
#endif

static YYE_UNUSED void yydestruct(const char *yymsg, yysymbol_kind_t yykind,
                                  yye_value *yyvaluep YYE_WHERE(yye_location *yylocationp)
                                      YYE_MORE_FORMALS)
{
    YYE_USE_PARAMETERS, YY_USE(yymsg), YY_USE(yyvaluep), YYE_LOCATED(YY_USE(yylocationp));
    YY_SYMBOL_PRINT(yymsg ? yymsg : "Deleting", yykind, yyvaluep, yylocationp);
    YYE_GENERATED(destructors);
}
