/* With YYDEBUG, setting yydebug writes each step to standard error. */

#if YYE_DEBUG
int yydebug;

#ifndef YYFPRINTF
#define YYFPRINTF fprintf
#endif

#if YYE_WITH_LOCATIONS
#ifndef YYLOCATION_PRINT
#if defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yyfile, yywhere) YY_LOCATION_PRINT(yyfile, *(yywhere))
#elif defined YYE_STANDARD_LOCATION_TYPE
#define YYLOCATION_PRINT yye_print_location
/* As 1.2, 1.2-5 or 1.2-3.4. The last column is one past the end, and negative parts are unknown. */
static YYE_UNUSED void yye_print_location(FILE *yyo, const yye_location *yywhere)
{
    const int yyend = yywhere->last_column ? yywhere->last_column - 1 : 0;
    const int yyspans_lines = yywhere->last_line > yywhere->first_line;
    if (yywhere->first_line >= 0)
        YYFPRINTF(yyo, "%d", yywhere->first_line);
    if (yywhere->first_line >= 0 && yywhere->first_column >= 0)
        YYFPRINTF(yyo, ".%d", yywhere->first_column);
    if (yywhere->last_line < 0)
        return;
    if (yyspans_lines)
        YYFPRINTF(yyo, "-%d", yywhere->last_line);
    if (yyend >= 0 && (yyspans_lines || yyend > yywhere->first_column))
        YYFPRINTF(yyo, yyspans_lines ? ".%d" : "-%d", yyend);
}
#else
#define YYLOCATION_PRINT(yyfile, yywhere) ((void)0)
#endif
#endif
#endif

static void yye_trace_symbol(YYE_PLACE, const char *yytitle, int yysymbol)
{
    YYE_ARGUMENTS;
    YYFPRINTF(stderr, "%s %s %s (", yytitle, yysymbol < YYNTOKENS ? "token" : "nterm",
              yysymbol_name((yysymbol_kind_t)yysymbol));
#if YYE_WITH_LOCATIONS
    YYLOCATION_PRINT(stderr, yylsp);
    YYFPRINTF(stderr, ": ");
#endif
    yye_print(YYE_ABOVE(0), stderr, (yysymbol_kind_t)yysymbol);
    YYFPRINTF(stderr, ")\n");
}

static void yye_trace_at(yye_state *yyself, const char *yytitle, int yysymbol, ptrdiff_t yyindex)
{
    if (yyindex != ELAND_AT_LOOKAHEAD)
        yye_trace_symbol(YYE_AT(yyindex), yytitle, yysymbol);
    else
#if YYE_WITH_LOCATIONS
        yye_trace_symbol(yyself, &yylval, &yylloc, yytitle, yysymbol);
#else
        yye_trace_symbol(yyself, &yylval, yytitle, yysymbol);
#endif
}

static YYE_COLD void yye_trace_event(yye_state *yyself, enum eland_event yyevent, int yysubject,
                                     ptrdiff_t yyindex)
{
    YYE_ARGUMENTS;
    int yyi;
    if (yyevent == ELAND_SAW_TOKEN && yysubject == ELAND_END) {
        YYFPRINTF(stderr, "Now at end of input.\n");
    } else if (yyevent == ELAND_SAW_TOKEN || yyevent == ELAND_SHIFTED) {
        yye_trace_at(yyself, yyevent == ELAND_SHIFTED ? "Shifting" : "Next token is", yysubject,
                     yyindex);
    } else if (yyevent == ELAND_REDUCED) {
        yye_trace_at(yyself, "-> $$ =", yye_rule_symbols[yye_rule_starts[yysubject]], yyindex);
    } else {
        const int yycount = (int)yye_lengths[yysubject];
        YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yysubject,
                  yye_rule_lines[yysubject]);
        for (yyi = 1; yyi <= yycount; yyi++) {
            YYFPRINTF(stderr, "   $%d", yyi);
            yye_trace_at(yyself, " =", yye_rule_symbols[yye_rule_starts[yysubject] + yyi],
                         yyindex - yycount + yyi);
        }
    }
}

static void yye_trace(eland_parser *yycore, enum eland_event yyevent, int yysubject,
                      ptrdiff_t yyindex)
{
    if (YYE_RARE(yydebug))
        yye_trace_event(YYE_STATE(yycore), yyevent, yysubject, yyindex);
}

#define YYDPRINTF(yyarguments) (yydebug ? (void)YYFPRINTF yyarguments : (void)0)
#define YYE_TRACE_HOOK YYE_HOOK(yye_trace)
#define YYE_IS_TRACING yydebug
#define YYE_SAY(yyline) (yydebug ? (void)YYFPRINTF(stderr, yyline) : (void)0)
#else
#define YYDPRINTF(yyarguments) ((void)0)
#define YYE_TRACE_HOOK NULL
#define yye_trace(yycore, yyevent, yysubject, yyindex)                                             \
    ((void)(yyevent), (void)(yysubject), (void)(yyindex))
#define YYE_IS_TRACING 0
#define YYE_SAY(yyline) ((void)0)
#endif
