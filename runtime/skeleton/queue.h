/* The tokens that an LL(k) decision has read past the lookahead. They wait in yyqueue[1] to
 * yyqueue[yyqueued], each with its value and location. The scanner still writes to yylval and
 * yylloc, so while it runs the lookahead waits in yyqueue[0].
 *
 * A token that fits no rule is not reported when it is read. The decision takes a rule that fits
 * the tokens before it, and the error is found when the token has become the lookahead. */

static int yye_read(eland_parser *yycore);
static void yye_discard(eland_parser *yycore, enum eland_reason yyreason, int yysymbol,
                        ptrdiff_t yyindex);

static void yye_token_save(yye_state *yyself, int yyplace)
{
    struct yye_token *const yytoken = &yyself->yyqueue[yyplace];
    yytoken->yycode = yychar;
    yytoken->yyrefuser = 0;
    yytoken->yyvalue = yylval;
#if YYE_WITH_LOCATIONS
    yytoken->yylocation = yylloc;
#endif
}

static void yye_token_load(yye_state *yyself, int yyplace)
{
    const struct yye_token *const yytoken = &yyself->yyqueue[yyplace];
    yychar = yytoken->yycode;
    yylval = yytoken->yyvalue;
#if YYE_WITH_LOCATIONS
    yylloc = yytoken->yylocation;
#endif
}

/* Makes the first token that waits the lookahead, and returns its code. */
static int yye_dequeue(yye_state *yyself)
{
    int yyi;
    yye_token_load(yyself, 1);
    /* The decision that refused it knows what all of its rules expected. */
    if (yyself->yyqueue[1].yyrefuser)
        yyself->yycore.yyread_step = yyself->yyqueue[1].yyrefuser;
    for (yyi = 2; yyi <= yyself->yyqueued && yyi < YYE_LOOKAHEAD; yyi++)
        yyself->yyqueue[yyi - 1] = YYE_MOVE(struct yye_token, yyself->yyqueue[yyi]);
    yyself->yyqueued--;
    return yychar;
}

/* Reads one more token. Returns 0 if a push parser has to wait for it; it then holds no lookahead
 * until it gets here again. */
static int yye_enqueue(yye_state *yyself)
{
    const int yycount = yyself->yyqueued;
    int yyis_read;
    if (yychar != ELAND_EMPTY)
        yye_token_save(yyself, 0);
    /* The scanner finds the value and location as it left them, and the queue stays out of it. */
    if (yycount > 0)
        yye_token_load(yyself, yycount);
    yychar = ELAND_EMPTY;
    yyself->yyqueued = 0;
    yyis_read = yye_read(&yyself->yycore);
    yyself->yyqueued = yycount + yyis_read;
    if (!yyis_read)
        return 0;
    if (yychar < 0)
        yychar = 0;
#if YYE_DEBUG
    if (yydebug)
        yye_trace_at(yyself, "Further ahead is", (int)YYTRANSLATE(yychar), ELAND_AT_LOOKAHEAD);
#endif
    yye_token_save(yyself, yycount + 1);
    yye_token_load(yyself, 0);
    return 1;
}

/* The code of the token so far past the lookahead, or ELAND_EMPTY if the parser has to wait. A
 * decision looks at the tokens in order, so at most this one is missing. */
static inline int yye_code_ahead(yye_state *yyself, int yydistance)
{
    if (yyself->yyqueued < yydistance && !yye_enqueue(yyself))
        return ELAND_EMPTY;
    return yyself->yyqueue[yydistance].yycode;
}

/* The first decision to refuse a token has the most rules still open. */
static inline void yye_refuse(yye_state *yyself, int yydistance, int yystep)
{
    if (!yyself->yyqueue[yydistance].yyrefuser)
        yyself->yyqueue[yydistance].yyrefuser = yystep;
}

/* After `error` the tokens that wait may fit after all. */
static void yye_forget_refusals(yye_state *yyself)
{
    int yyi;
    for (yyi = 1; yyi < YYE_LOOKAHEAD; yyi++)
        yyself->yyqueue[yyi].yyrefuser = 0;
}

static int yye_peek(eland_parser *yycore, int yystep)
{
    yye_state *const yyself = YYE_STATE(yycore);
    const eland_slot *const yyrow = yye_slots + yye_steps[yystep].yyoperand;
    const int yydistance = (int)yyrow[ELAND_ERROR_TOKEN].yyvalue;
    const int yycode = yye_code_ahead(yyself, yydistance);
    const int yytoken = (int)YYTRANSLATE(yycode);
    if (yycode == ELAND_EMPTY) {
        yycore->yyread_step = yystep;
        return 0;
    }
    if (yytoken != ELAND_ERROR_TOKEN && (int)yyrow[yytoken].yykey == yytoken)
        return (int)yyrow[yytoken].yyvalue / 2;
    yye_refuse(yyself, yydistance, yystep);
    return (int)yye_steps[yystep].yynext;
}

/* At the end of a parse, however it ends: the author has no way to reach these tokens. */
static void yye_discard_queue(yye_state *yyself)
{
    while (yyself->yyqueued > 0) {
        const int yycode = yye_dequeue(yyself);
        const int yytoken =
            yycode == YYE_ERROR_CODE ? (int)ELAND_UNDEFINED : (int)YYTRANSLATE(yycode);
        yye_discard(&yyself->yycore, ELAND_LEFT_OVER, yytoken, ELAND_AT_LOOKAHEAD);
    }
}
