/* The life of a push parser. */

#if !YYE_WITH_PURITY
/* Its lookahead is in global variables, so there can be only one parser. */
static int yye_has_parser;

#endif
/* Gives up the parse in progress. */
static void yypstate_clear(yypstate *yye_self)
{
    yye_self->yye_is_started = 0;
#if YYE_WITH_REPAIR
    YYE_RELEASE_REST();
#endif
    yye_begin(yye_self);
}

yypstate *yypstate_new(void)
{
    yye_state *yye_self;
    void *yye_block;
#if !YYE_WITH_PURITY
    if (yye_has_parser)
        return YY_NULLPTR;
#endif
    yye_block = YYMALLOC(sizeof *yye_self);
    if (!yye_block)
        return YY_NULLPTR;
    yye_self = YY_CAST(yye_state *, yye_block);
    yye_construct(yye_self, 1);
#if YYE_WITH_PURITY
    yye_self->yynerrs = 0;
#else
    yye_has_parser = 1;
#endif
    YYE_USE_FIRST_STACKS();
    yypstate_clear(yye_self);
    return yye_self;
}

void yypstate_delete(yypstate *yye_self)
{
    if (!yye_self)
        return;
    YYE_RELEASE();
    yye_destruct(yye_self, 1);
    YYFREE(yye_self);
#if !YYE_WITH_PURITY
    yye_has_parser = 0;
#endif
}

#if YYE_WITH_PULL
int yypull_parse(yypstate *yyps YYE_MORE_FORMALS)
{
    int yye_result;
#if YYE_WITH_PURITY
    yye_value yylval;
#if YYE_WITH_LOCATIONS
    yye_location yylloc;
    yye_clear_location(&yylloc);
#endif
    yye_clear(&yylval);
#endif
    do {
#if YYE_WITH_PURITY
        const int yychar = YYE_CALL_YYLEX;
        yye_result = yypush_parse(yyps, yychar, &yylval YYE_WHERE(&yylloc) YYE_MORE_ACTUALS);
#else
        yychar = YYE_CALL_YYLEX;
        yye_result = yypush_parse(yyps YYE_MORE_ACTUALS);
#endif
    } while (yye_result == YYPUSH_MORE);
    return yye_result;
}

#ifdef __cplusplus
/* Deletes the parser even if an action throws. */
namespace
{
struct yye_guard {
    yypstate *yye_self;
    ~yye_guard()
    {
        yypstate_delete(yye_self);
    }
};
} // namespace
#endif

#if YYE_WITH_STARTS
static int yye_parse_from(YYE_START_FORMALS)
#else
int yyparse(YYE_FORMALS)
#endif
{
    yypstate *const yyps = yypstate_new();
#ifdef __cplusplus
    const yye_guard yye_guarded = {yyps};
#endif
    int yye_result;
    if (!yyps) {
#if YYE_WITH_PURITY && YYE_WITH_LOCATIONS
        yye_location yylloc;
        yye_clear_location(&yylloc);
#elif !YYE_WITH_PURITY
        if (yye_has_parser)
            return ELAND_EXHAUSTED;
#endif
        YYE_CALL_YYERROR(YY_("memory exhausted"));
        return ELAND_EXHAUSTED;
    }
#if YYE_WITH_STARTS
    YYE_CHOOSE_START(yyps);
#endif
#if YYE_WITH_DESTRUCTORS
#ifdef YYE_CLEANS_UP
    YYE_BEGIN_TRY
#endif
#endif
    yye_result = yypull_parse(yyps YYE_MORE_ACTUALS);
#if YYE_WITH_DESTRUCTORS
#ifdef YYE_CLEANS_UP
    YYE_END_TRY catch (...)
    {
        /* If it is the scanner that has thrown, the parser still waits. */
        yye_state *const yye_self = yyps;
        if (yyps->yye_is_started && !yyps->yye_core.yyis_mute && yyps->yye_core.yytop > 0)
            for (eland_unwind(&yyps->yye_core, 0); yyps->yye_core.yytop > 0;)
                YYE_DESTROY_TOP("Cleanup: popping", yyps->yye_core);
#if YYE_WITH_QUEUE
        yye_waiting yye_spare;
        yye_discard_queue(yyps,
                          &yye_spare.yye_lval YYE_WHERE(&yye_spare.yye_lloc) YYE_MORE_ACTUALS);
#endif
        throw;
    }
#endif
#endif
#if YYE_WITH_STARTS && YYE_WITH_PURITY
    *yye_errors = yyps->yynerrs;
#elif YYE_WITH_STARTS
    *yye_errors = yynerrs;
#endif
#ifndef __cplusplus
    yypstate_delete(yyps);
#endif
    return yye_result;
}
#endif
