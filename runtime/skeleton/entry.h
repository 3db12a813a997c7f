/* The functions that the author calls. */

static void yye_begin(yye_state *yyself)
{
    eland_parser *const yycore = &yyself->yycore;
    yyself->yyvalues = yyself->yyfirst_values;
    yyself->yyvalues[0] = yye_no_value;
#if YYE_WITH_LOCATIONS
    yyself->yylocations = yyself->yyfirst_locations;
#endif
#if YYE_WITH_QUEUE
    yyself->yyqueued = 0;
#endif
#if YYE_WITH_REPAIR
    yyself->yywaiting = NULL;
    yyself->yywaiting_first = yyself->yywaiting_end = yyself->yywaiting_capacity = 0;
    yyself->yyholds_inserted = yyself->yyis_displaced = 0;
#endif
    yycore->yylanguage = &yye_language;
    yycore->yylookahead = &yychar;
    yycore->yyerror_count = &yynerrs;
    yycore->yycapacity = YYINITDEPTH;
    yycore->yydepth_limit = YYMAXDEPTH;
    yycore->yycalls = yyself->yyfirst_calls;
    yycore->yycall_capacity = YYE_FIRST_CALLS;
#if YYE_WITH_TOP_DOWN
    eland_begin_topdown(yycore);
#else
    eland_begin_bottomup(yycore);
#endif
}

static void yye_end(yye_state *yyself)
{
    if (yyself->yyvalues != yyself->yyfirst_values)
        yye_release_stacks(yyself);
#if YYE_WITH_REPAIR
    yye_release_waiting(yyself);
#endif
    eland_end(&yyself->yycore);
}

/* Runs %initial-action. Returns ELAND_GO_ON, or the result of the parse. */
static int yye_start(yye_state *yyself)
{
    int yyoutcome = ELAND_GO_ON;
    YYE_SAY("Starting parse\n");
    yychar = ELAND_EMPTY;
    yynerrs = 0;
#if YYE_WITH_PURITY
    yylval = yye_no_value;
#if YYE_WITH_LOCATIONS
    yylloc = yye_no_location;
#endif
#endif
#if YYE_WITH_PUSH
#if YYE_WITH_LOCATIONS
    /* A push parser starts where its first token is, and %initial-action may move that. */
    if (yyself->yyoffered_location)
        yylloc = *yyself->yyoffered_location;
#endif
#endif
#if YYE_WITH_INITIAL_ACTION
    yyoutcome = yye_initial_action(yyself);
    if (yyoutcome == ELAND_DO_ACCEPT)
        yyoutcome = ELAND_ACCEPTED;
    if (yyoutcome == ELAND_DO_ABORT || yyoutcome == ELAND_DO_ERROR)
        yyoutcome = ELAND_REJECTED;
    if (yyoutcome == ELAND_DO_EXHAUST)
        yye_report(&yyself->yycore, yyoutcome = ELAND_EXHAUSTED);
#endif
#if YYE_WITH_LOCATIONS
    yyself->yylocations[0] = yylloc;
    yyself->yyresult_location = yye_no_location;
#endif
    (void)yyself;
    return yyoutcome;
}

#if YYE_WITH_PUSH
#if !YYE_WITH_PURITY
/* Its lookahead is in global variables, so there can be only one parser. */
static int yye_has_parser;

#endif
yypstate *yypstate_new(void)
{
    yye_state *yyself;
#if !YYE_WITH_PURITY
    if (yye_has_parser)
        return NULL;
#endif
    yyself = (yye_state *)YYMALLOC(sizeof *yyself);
    if (!yyself)
        return NULL;
    YYE_CONSTRUCT(yye_state, yyself);
#if !YYE_WITH_PURITY
    yye_has_parser = 1;
#endif
    yyself->yyis_started = 0;
#if YYE_WITH_PURITY
    yynerrs = 0;
#endif
    yye_begin(yyself);
    return yyself;
}

/* Gives up the parse in progress. */
static void yypstate_clear(yypstate *yyself)
{
    yyself->yyis_started = 0;
    yye_end(yyself);
    yye_begin(yyself);
}

/* At the end of a parse. Memory may have run out before the awaited token could be read. */
static void yye_discard_unread(yye_state *yyself)
{
#if YYE_WITH_WAITING_TOKENS
    yye_discard_queue(yyself);
#endif
    if (yyself->yyis_started && yye_read(&yyself->yycore) && yychar != ELAND_EMPTY) {
        const int yysymbol = eland_lookahead(&yyself->yycore);
        yye_discard(&yyself->yycore, ELAND_LEFT_OVER,
                    yysymbol == ELAND_ERROR_TOKEN ? (int)ELAND_UNDEFINED : yysymbol,
                    ELAND_AT_LOOKAHEAD);
    }
}

void yypstate_delete(yypstate *yyself)
{
    if (!yyself)
        return;
    yye_end(yyself);
    YYE_DESTROY(yye_state, yyself);
    YYFREE(yyself);
#if !YYE_WITH_PURITY
    yye_has_parser = 0;
#endif
}

#if YYE_WITH_PURITY
#if YYE_WITH_LOCATIONS
int yypush_parse(yypstate *yyself, int yycode, yye_value const *yyvalue,
                 yye_location *yylocation YYE_MORE_FORMALS)
#else
int yypush_parse(yypstate *yyself, int yycode, yye_value const *yyvalue YYE_MORE_FORMALS)
#endif
#else
int yypush_parse(yypstate *yyself YYE_MORE_FORMALS)
#endif
{
#if YYE_WITH_PARAMETERS
    struct yye_arguments yyarguments = {YYE_ACTUALS};
#endif
#if !YYE_WITH_PURITY
    /* Actions may run, and change these, before the token is read. */
    const int yycode = yychar;
    const yye_value yyvalue[1] = {yylval};
#if YYE_WITH_LOCATIONS
    yye_location yylocation[1] = {yylloc};
#endif
#endif
    int yyresult = ELAND_GO_ON;
#if YYE_WITH_PARAMETERS
    yyself->yyarguments = &yyarguments;
#endif
    yychar = ELAND_EMPTY;
    yyself->yyis_offered = 1;
    yyself->yyoffered_char = yycode;
    yyself->yyoffered_value = yyvalue;
#if YYE_WITH_LOCATIONS
    yyself->yyoffered_location = yylocation;
#endif
    if (!yyself->yyis_started) {
        yyresult = yye_start(yyself);
#if YYE_WITH_LOCATIONS
        if (yyself->yyoffered_location)
            *yylocation = yylloc;
#if YYE_WITH_PURITY
        yylloc = yye_no_location; /* until the token is read */
#endif
#endif
    }
    if (yyresult == ELAND_GO_ON)
        yyresult = eland_parse(&yyself->yycore);
    if (yyresult != YYPUSH_MORE)
        yye_discard_unread(yyself);
    yyself->yyis_started = yyresult == YYPUSH_MORE;
    if (!yyself->yyis_started)
        yypstate_clear(yyself);
    yyself->yyoffered_value = NULL;
#if YYE_WITH_LOCATIONS
    yyself->yyoffered_location = NULL;
#endif
#if YYE_WITH_PARAMETERS
    yyself->yyarguments = NULL;
#endif
    return yyresult;
}
#endif

#if YYE_WITH_PULL
#ifdef __cplusplus
/* Releases the stacks even if an action throws. */
namespace
{
struct yye_guard {
    yye_state *yyself;
    ~yye_guard()
    {
#if YYE_WITH_PUSH
        yypstate_delete(yyself);
#else
        yye_end(yyself);
#endif
    }
};
} // namespace
#endif

#if YYE_WITH_PUSH
int yypull_parse(yypstate *yyself YYE_MORE_FORMALS)
{
#if YYE_WITH_PURITY
    yye_value yyvalue = yye_no_value;
#if YYE_WITH_LOCATIONS
    yye_location yylocation = yye_no_location;
#endif
#endif
    int yyresult;
    do {
#if YYE_WITH_PURITY
        const int yycode = YYE_CALL_YYLEX(&yyvalue, &yylocation);
#if YYE_WITH_LOCATIONS
        yyresult = yypush_parse(yyself, yycode, &yyvalue, &yylocation YYE_MORE_ACTUALS);
#else
        yyresult = yypush_parse(yyself, yycode, &yyvalue YYE_MORE_ACTUALS);
#endif
#else
        yychar = YYE_CALL_YYLEX(&yylval, &yylloc);
        yyresult = yypush_parse(yyself YYE_MORE_ACTUALS);
#endif
    } while (yyresult == YYPUSH_MORE);
    return yyresult;
}

int yyparse(YYE_FORMALS)
{
    yye_state *const yyself = yypstate_new();
    int yyresult;
    if (!yyself) {
#if YYE_WITH_PURITY
#if YYE_WITH_LOCATIONS
#undef yylloc
        yye_location yylloc = yye_no_location;
        (void)yylloc;
#endif
        YYE_CALL_YYERROR(YY_("memory exhausted"));
#else
        if (!yye_has_parser)
            YYE_CALL_YYERROR(YY_("memory exhausted"));
#endif
        return ELAND_EXHAUSTED;
    }
#ifdef __cplusplus
    const yye_guard yyguard = {yyself};
#endif
    yyresult = yypull_parse(yyself YYE_MORE_ACTUALS);
#ifndef __cplusplus
    yypstate_delete(yyself);
#endif
    return yyresult;
}
#else
int yyparse(YYE_FORMALS)
{
#if YYE_WITH_PARAMETERS
    struct yye_arguments yyarguments = {YYE_ACTUALS};
#endif
    yye_state yystate;
    int yyresult;
#if YYE_WITH_PARAMETERS
    yystate.yyarguments = &yyarguments;
#endif
    yye_begin(&yystate);
#ifdef __cplusplus
    const yye_guard yyguard = {&yystate};
#endif
    yyresult = yye_start(&yystate);
    if (yyresult == ELAND_GO_ON)
        yyresult = eland_parse(&yystate.yycore);
#if YYE_WITH_WAITING_TOKENS
    yye_discard_queue(&yystate);
#endif
#ifndef __cplusplus
    yye_end(&yystate);
#endif
    return yyresult;
}
#endif
#endif

#undef yyerrstatus
#if YYE_WITH_PURITY
#undef yychar
#undef yynerrs
#undef yylval
#undef yylloc
#endif

#if defined __GNUC__
#pragma GCC diagnostic pop
#endif
