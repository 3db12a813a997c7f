/* What the runtime cannot do itself, as it knows none of the author's types. */

#if YYE_WITH_REPAIR
#define YYE_SCAN yye_scan /* yye_read serves the waiting tokens first */
#else
#define YYE_SCAN yye_read
#endif

#if YYE_WITH_PUSH
static int YYE_SCAN(eland_parser *yycore)
{
    yye_state *const yyself = YYE_STATE(yycore);
#if YYE_WITH_QUEUE
    if (yyself->yyqueued > 0) {
        yye_dequeue(yyself);
        return 1;
    }
#endif
    if (!yyself->yyis_offered)
        return 0;
    YYE_SAY("Reading a token\n");
    yyself->yyis_offered = 0;
    yychar = yyself->yyoffered_char;
    if (yyself->yyoffered_value)
        yylval = *yyself->yyoffered_value;
#if YYE_WITH_LOCATIONS
    if (yyself->yyoffered_location)
        yylloc = *yyself->yyoffered_location;
#endif
    return 1;
}
#else
static inline int yye_lex(yye_state *yyself)
{
    YYE_ARGUMENTS;
#if YYE_WITH_QUEUE
    if (yyself->yyqueued > 0)
        return yye_dequeue(yyself);
#endif
    return YYE_CALL_YYLEX(&yylval, &yylloc);
}

static inline int YYE_SCAN(eland_parser *yycore)
{
    yye_state *const yyself = YYE_STATE(yycore);
#if YYE_WITH_QUEUE
    if (yyself->yyqueued > 0) {
        yye_dequeue(yyself);
        return 1;
    }
#endif
    YYE_SAY("Reading a token\n");
    yychar = yye_lex(yyself);
    return 1;
}
#endif

static inline void yye_shift(eland_parser *yycore, ptrdiff_t yyindex)
{
    yye_state *const yyself = YYE_STATE(yycore);
    yyself->yyvalues[yyindex] = yylval;
#if YYE_WITH_REPAIR
    if (YYE_RARE(yycore->yyis_mute))
        yye_discard(yycore, ELAND_DROPPED, (int)YYTRANSLATE(yychar), ELAND_AT_LOOKAHEAD);
#endif
#if YYE_WITH_LOCATIONS
    yyself->yylocations[yyindex] = yylloc;
#endif
}

/* `error` reaches from the lowest value that it replaces to the lookahead. */
static void yye_shift_error(eland_parser *yycore, ptrdiff_t yyindex, ptrdiff_t yyreplaced,
                            int yyspared)
{
    yye_state *const yyself = YYE_STATE(yycore);
#if YYE_WITH_LOCATIONS
    yye_location *const yylsp = yyself->yylocations + yyindex + yyreplaced - 1;
    yye_location yyends[3];
    yyends[0] = yyends[1] = yyends[2] = yylloc;
    if (yyreplaced == yyspared) {
        YYE_LOCATE(0, yyspared);
        yyends[1] = *yyhere;
    } else if (yyreplaced > 0) {
        yyends[1] = yyself->yylocations[yyindex];
    }
    yyself->yylocations[yyindex] = yyends[1];
    yye_locate(yyself, &yyself->yylocations[yyindex], yyends, 2);
#else
    (void)yyreplaced;
    (void)yyspared;
#endif
    yyself->yyvalues[yyindex] = yylval;
#if YYE_WITH_QUEUE
    yye_forget_refusals(yyself);
#endif
}

static void yye_discard(eland_parser *yycore, enum eland_reason yyreason, int yysymbol,
                        ptrdiff_t yyindex)
{
    yye_state *const yyself = YYE_STATE(yycore);
#if YYE_WITH_REPAIR
    if (yyindex == ELAND_AT_LOOKAHEAD && yyself->yyholds_inserted)
        return;
#endif
#if YYE_WITH_RICH_ERRORS
    yysymbol = (int)yye_marks[yysymbol].yysymbol;
#endif
#if YYE_DEBUG
    static const char *const yytitles[] = {"Error: discarding", "Error: popping",
                                           "Cleanup: popping", "Cleanup: discarding lookahead"};
    const int yyis_last = yyreason == ELAND_LEFT_OVER && yyindex == ELAND_AT_LOOKAHEAD;
    if (yydebug)
        yye_trace_at(yyself, yytitles[(int)yyreason + yyis_last], yysymbol, yyindex);
#endif
    (void)yyreason;
    if (yyindex != ELAND_AT_LOOKAHEAD)
        yye_destroy(YYE_AT(yyindex), (yysymbol_kind_t)yysymbol);
    else
#if YYE_WITH_LOCATIONS
        yye_destroy(yyself, &yylval, &yylloc, (yysymbol_kind_t)yysymbol);
#else
        yye_destroy(yyself, &yylval, (yysymbol_kind_t)yysymbol);
#endif
}
