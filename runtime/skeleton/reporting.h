/* How errors reach the author. */

#if YYE_WITH_EXPECTED
enum { YYENOMEM = -2 };

/* Lists the expected tokens, or only counts them if there is no array. Returns 0 if they do not
 * fit. */
static YYE_UNUSED int yye_list_expected(const eland_parser *yycore, yysymbol_kind_t yytokens[],
                                        int yyroom)
{
    int yycount = 0;
    int yytoken;
    for (yytoken = eland_expected(yycore, 0); yytoken >= 0;
         yytoken = eland_expected(yycore, yytoken + 1)) {
        if (yytokens && yycount == yyroom)
            return 0;
        if (yytokens)
            yytokens[yycount] = (yysymbol_kind_t)yytoken;
        yycount++;
    }
    if (yytokens && yycount == 0 && yyroom > 0)
        yytokens[0] = (yysymbol_kind_t)ELAND_EMPTY;
    return yycount;
}

#if YYE_WITH_PUSH
static YYE_UNUSED int yypstate_expected_tokens(yypstate *yyself, yysymbol_kind_t yytokens[],
                                               int yyroom)
{
    return yye_list_expected(&yyself->yycore, yytokens, yyroom);
}
#endif
#endif

#if YYE_WITH_CUSTOM_ERRORS
typedef struct yypcontext_t {
    yye_state *yystate;
} yypcontext_t;

static YYE_UNUSED int yypcontext_expected_tokens(const yypcontext_t *yycontext,
                                                 yysymbol_kind_t yytokens[], int yyroom)
{
    return yye_list_expected(&yycontext->yystate->yycore, yytokens, yyroom);
}

static YYE_UNUSED yysymbol_kind_t yypcontext_token(const yypcontext_t *yycontext)
{
    return (yysymbol_kind_t)eland_lookahead(&yycontext->yystate->yycore);
}

#if YYE_WITH_LOCATIONS
static YYE_UNUSED yye_location *yypcontext_location(const yypcontext_t *yycontext)
{
    yye_state *const yyself = yycontext->yystate;
    (void)yyself;
    return &yylloc;
}
#endif

static int yyreport_syntax_error(const yypcontext_t *yycontext YYE_MORE_FORMALS);
#endif

#if YYE_WITH_RICH_ERRORS
/* Only the standard YYLLOC_DEFAULT proves that a location has these members. */
static int yye_where(const eland_parser *yycore, ptrdiff_t yyindex, long *yyline, long *yycolumn)
{
#if YYE_WITH_LOCATIONS
#if YYE_PLAIN_LOCATIONS || defined YYE_STANDARD_LOCATION_TYPE
    *yyline = (long)YYE_STATE(yycore)->yylocations[yyindex].first_line;
    *yycolumn = (long)YYE_STATE(yycore)->yylocations[yyindex].first_column;
    return 1;
#endif
#endif
    (void)yycore, (void)yyindex, (void)yyline, (void)yycolumn;
    return 0;
}

#endif
static YYE_COLD int yye_report(eland_parser *yycore, int yyfault)
{
    yye_state *const yyself = YYE_STATE(yycore);
    YYE_ARGUMENTS;
    if (yyfault == ELAND_EXHAUSTED) {
        YYE_CALL_YYERROR(YY_("memory exhausted"));
#if YYE_WITH_LIBRARY
    } else if (yyfault == ELAND_TOO_NEW) {
        YYE_CALL_YYERROR(YY_("this parser needs a newer libeland"));
#endif
    } else {
#if YYE_WITH_CUSTOM_ERRORS
        const yypcontext_t yycontext = {yyself};
        if (yyreport_syntax_error(&yycontext YYE_MORE_ACTUALS) == ELAND_EXHAUSTED)
            return ELAND_EXHAUSTED;
#else
#if YYE_WITH_EXPECTED_IN_MESSAGES
        char yymessage[YYE_MESSAGE_SIZE];
#if YYE_WITH_RICH_ERRORS
        int yyscratch[YYNTOKENS];
        const eland_wording yywording = {yye_message_name, yye_marks, yye_lists, yye_firsts,
                                         yye_closers,      yyscratch, yye_where};
#else
        const eland_wording yywording = {yye_message_name, NULL, NULL, NULL, NULL, NULL, NULL};
#endif
        eland_message(yycore, &yywording, yymessage, sizeof yymessage);
        YYE_CALL_YYERROR(yymessage);
#else
        YYE_CALL_YYERROR(YY_("syntax error"));
#endif
#endif
    }
    return 0;
}
