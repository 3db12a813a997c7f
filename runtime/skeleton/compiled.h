/* The parser as C functions, one for each nonterminal and set of tokens that may continue it.
 *
 * A function finds its values from yyvsp[1] up, and leaves its result there. It takes and returns
 * the lookahead, or ELAND_EMPTY. For anything out of the ordinary it notes its step for the driver
 * and returns YYE_STOPPED, as do its callers in turn. */

#define YYE_FUNCTION(yyname) static int yyname(YYE_PLACE, eland_index *yycall, int yytoken)

#define YYE_PROLOGUE YYE_USE_PLACE, (void)yycall, (void)yytoken

enum { YYE_STOPPED = ELAND_EMPTY - 1 };

static YYE_COLD int yye_stop(yye_state *yyp, yye_value *yyvsp, eland_index *yycall, int yystep)
{
    yyp->yycore.yytop = yyvsp - yyp->yyvalues;
    yyp->yycore.yycall = yycall;
    yyp->yycore.yystep = yystep;
    return YYE_STOPPED;
}

/* The same where a token has been read, so that even ELAND_EMPTY means the end of the input. */
static YYE_COLD int yye_stop_at_token(yye_state *yyp, yye_value *yyvsp, eland_index *yycall,
                                      int yystep)
{
    if (yychar < 0)
        yychar = 0;
    return yye_stop(yyp, yyvsp, yycall, yystep);
}

static YYE_COLD int yye_stop_at_action(yye_state *yyp, yye_value *yyvsp, eland_index *yycall,
                                       int yystep, int yyoutcome)
{
    yyp->yycore.yyoutcome = yyoutcome;
    return yye_stop(yyp, yyvsp, yycall, yystep);
}

/* In these, `yyn` is how many values the function has, and `yystep` where it is. */
#define YYE_STOP(yyn, yystep) yye_stop(yyp, yyvsp + (yyn), yycall, yystep)
#define YYE_STOP_AT_TOKEN(yyn, yystep) yye_stop_at_token(yyp, yyvsp + (yyn), yycall, yystep)

#define YYE_IS_DEEP YYE_RARE(yyvsp > yyp->yyvalue_limit || yycall > yyp->yycore.yycall_limit)

/* A code that must not be taken for just another token that the step has no case for. */
#define YYE_IS_SPECIAL YYE_RARE(yytoken < 0 || yytoken == YYE_ERROR_CODE)

#if YYE_WITH_TRACKED_READS
#define YYE_READ(yystep)                                                                           \
    (yyp->yycore.yyread_step = (yystep), yyp->yycore.yyread_call = yyp->yycore.yyintact = yycall,  \
     yytoken = yye_lex(yyp))
#define YYE_KEEP_CALLS()                                                                           \
    (YYE_RARE(yycall < yyp->yycore.yyintact) ? eland_keep_calls(&yyp->yycore, yycall) : (void)0)
#else
#define YYE_READ(yystep) (yytoken = yye_lex(yyp))
#define YYE_KEEP_CALLS() (void)0
#endif

#if YYE_WITH_LOCATIONS
#define YYE_SKIP(yyn) (yylsp[yyn] = yylloc, yytoken = yychar = ELAND_EMPTY)
#else
#define YYE_SKIP(yyn) (yytoken = yychar = ELAND_EMPTY)
#endif
#define YYE_SHIFT(yyn) (yyvsp[yyn] = yylval, YYE_SKIP(yyn))

#define YYE_REDUCE(yyaction, yyn, yystep)                                                          \
    do {                                                                                           \
        const int yyoutcome = yyaction(YYE_ABOVE(yyn));                                            \
        if (YYE_RARE(yyoutcome != ELAND_GO_ON))                                                    \
            return yye_stop_at_action(yyp, yyvsp + (yyn), yycall, yystep, yyoutcome);              \
    } while (0)

#define YYE_CALL(yyfunction, yyn, yystep)                                                          \
    do {                                                                                           \
        YYE_KEEP_CALLS();                                                                          \
        *yycall = (yystep);                                                                        \
        yytoken = yyfunction(YYE_ABOVE(yyn), yycall + 1, yytoken);                                 \
        if (YYE_RARE(yytoken == YYE_STOPPED))                                                      \
            return YYE_STOPPED;                                                                    \
    } while (0)

#define YYE_CONTINUE_IN(yyfunction) yyfunction(YYE_ABOVE(0), yycall, yytoken)

/* What a function takes for granted about the lookahead. */
enum yye_premise { YYE_NO_TOKEN = 1, YYE_TOKEN = 2, YYE_EITHER = 3, YYE_READS_FIRST = 4 };

/* Calls a function for the driver, with `yyn` of the values on the stack. */
static int yye_enter(yye_state *yyp, int (*yyfunction)(YYE_PLACE, eland_index *, int), int yyn,
                     enum yye_premise yypremise)
{
    eland_index *const yycall = yyp->yycore.yycall;
    const ptrdiff_t yybase = yyp->yycore.yytop - yyn;
    int yytoken = yychar;
    if (YYE_IS_TRACING)
        return 1;
    if (yytoken == ELAND_EMPTY && yypremise == YYE_READS_FIRST) {
        YYE_READ(yyp->yycore.yystep);
        if (yytoken < 0)
            yytoken = yychar = 0;
    }
    if (yytoken == ELAND_EMPTY ? !(yypremise & YYE_NO_TOKEN)
                               : yypremise == YYE_NO_TOKEN || YYE_IS_SPECIAL)
        return 1;
    yyp->yyvalue_limit = yyp->yyvalues + (yyp->yycore.yycapacity - YYE_VALUE_MARGIN - 2);
    if (yyfunction(YYE_AT(yybase), yycall, yytoken) == YYE_STOPPED)
        return 1;
    yyp->yycore.yytop = yybase + 1;
    return 0;
}
