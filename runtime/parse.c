/* All that happens when a driver stops: errors, recovery with the `error` token, and the end of
 * the parse. It is the same for either driver. */
#include "driver.h"

/* After an error, so many tokens are taken before another is reported. */
enum { ELAND_QUIET_TOKENS = 3 };

ELAND_API int eland_lookahead(const eland_parser *yyp)
{
    return ELAND_LOOKAHEAD(yyp) == ELAND_EMPTY ? (int)ELAND_EMPTY
                                               : eland_translate((eland_parser *)yyp);
}

static void eland_discard_lookahead(eland_parser *yyp, enum eland_reason yyreason)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    if ((yyl->yyoptions & ELAND_DISCARDS_VALUES) && ELAND_LOOKAHEAD(yyp) != ELAND_EMPTY) {
        const int yytoken = eland_translate(yyp);
        ELAND_HOOK(yyp, discard)
        (yyp, yyreason, yytoken == ELAND_ERROR_TOKEN ? (int)ELAND_UNDEFINED : yytoken,
         ELAND_AT_LOOKAHEAD);
    }
}

/* Starts to take the stack apart. The top `yyspared` values belong to an action that gave up, and
 * are its business. */
static int eland_unwind(eland_parser *yyp, int yyspared)
{
    if (!yyp->yymethod->yyunwind(yyp)) {
        yyp->yytop = 0;
        return 0;
    }
    for (; yyspared > 0; yyspared--)
        yyp->yymethod->yypop(yyp);
    return 1;
}

/* Pops a value off `yywalk`, which is the parser or a copy of it. */
static void eland_discard_top(eland_parser *yyp, eland_parser *yywalk, enum eland_reason yyreason)
{
    if (ELAND_LANGUAGE(yyp)->yyoptions & ELAND_DISCARDS_VALUES)
        ELAND_HOOK(yyp, discard)(yyp, yyreason, yyp->yymethod->yytop_symbol(yywalk), yywalk->yytop);
    yyp->yymethod->yypop(yywalk);
}

ELAND_PRIVATE void eland_discard_stack(eland_parser *yyp, enum eland_reason yyreason, int yyspared)
{
    if ((ELAND_LANGUAGE(yyp)->yyoptions & ELAND_DISCARDS_VALUES) && yyp->yytop > 0 &&
        !yyp->yyis_mute) {
        eland_parser yywalk = *yyp;
        eland_unwind(&yywalk, yyspared);
        while (yywalk.yytop > 0)
            eland_discard_top(yyp, &yywalk, yyreason);
    }
}

static int eland_finish(eland_parser *yyp, int yyresult, int yyspared)
{
    if (yyresult == ELAND_EXHAUSTED)
        ELAND_HOOK(yyp, report)(yyp, ELAND_EXHAUSTED);
    eland_discard_lookahead(yyp, ELAND_LEFT_OVER);
    eland_discard_stack(yyp, ELAND_LEFT_OVER, yyspared);
    return yyresult == ELAND_ACCEPTED && yyp->yyis_mute ? (int)ELAND_REJECTED : yyresult;
}

/* Pops values until `error` can be taken, and takes it. `yyspared` is negative unless an action
 * asked for this. Returns ELAND_GO_ON, or the result of the parse. */
static int eland_recover(eland_parser *yyp, int yyspared)
{
    const ptrdiff_t yyfailed_at = yyp->yytop;
    yyp->yyquiet = ELAND_QUIET_TOKENS;
    if (!eland_unwind(yyp, yyspared))
        return eland_finish(yyp, ELAND_REJECTED, 0);
    while (!yyp->yymethod->yyrecover(yyp)) {
        if (yyp->yytop == 0)
            return eland_finish(yyp, ELAND_REJECTED, 0);
        eland_discard_top(yyp, yyp, ELAND_POPPED);
    }
    ELAND_HOOK(yyp, shift_error)(yyp, yyp->yytop + 1, yyfailed_at - yyp->yytop, yyspared);
    yyp->yytop++;
    eland_trace(yyp, ELAND_SHIFTED, ELAND_ERROR_TOKEN, yyp->yytop);
    return ELAND_GO_ON;
}

static int eland_syntax_error(eland_parser *yyp)
{
    if (yyp->yyquiet == 0) {
        ++*yyp->yyerror_count;
        if (ELAND_HOOK(yyp, report)(yyp, ELAND_REJECTED) == ELAND_EXHAUSTED)
            return eland_finish(yyp, ELAND_EXHAUSTED, 0);
    } else if (yyp->yyquiet == ELAND_QUIET_TOKENS) {
        /* The token did not fit after `error` either. Dropping it is what makes recovery end. */
        if (eland_lookahead(yyp) == ELAND_END)
            return eland_finish(yyp, ELAND_REJECTED, 0);
        eland_discard_lookahead(yyp, ELAND_DROPPED);
        ELAND_LOOKAHEAD(yyp) = ELAND_EMPTY;
    }
    return eland_recover(yyp, -1);
}

/* The scanner has reported the error itself. Its token stays, as one that fits nowhere. */
static int eland_scanner_error(eland_parser *yyp)
{
    ELAND_LOOKAHEAD(yyp) = ELAND_LANGUAGE(yyp)->yyundefined_code;
    return eland_recover(yyp, -1);
}

static int eland_action_stopped(eland_parser *yyp)
{
    const int yylength = (int)ELAND_LANGUAGE(yyp)->yylengths[yyp->yymethod->yyrule(yyp)];
    switch (yyp->yyoutcome) {
    case ELAND_DO_ACCEPT:
        return eland_finish(yyp, ELAND_ACCEPTED, yylength);
    case ELAND_DO_ABORT:
        return eland_finish(yyp, ELAND_REJECTED, yylength);
    case ELAND_DO_EXHAUST:
        return eland_finish(yyp, ELAND_EXHAUSTED, yylength);
    case ELAND_DO_ERROR:
        ++*yyp->yyerror_count;
        return eland_recover(yyp, yylength);
    default:
        return yyp->yyoutcome;
    }
}

/* Deals with why the driver stopped. Returns ELAND_GO_ON, or what eland_parse is to return. */
static int eland_stop_handle(eland_parser *yyp, enum eland_stop yystop)
{
#if YYE_WITH_REPAIR
    /* A recovery that YYERROR has begun runs its course by the rules. */
    if (ELAND_LANGUAGE(yyp)->yymender && yyp->yyquiet == 0 &&
        (yystop == ELAND_STOP_SYNTAX_ERROR || yystop == ELAND_STOP_SCANNER_ERROR)) {
        const int yyresult = eland_repair_error(yyp);
        if (yyresult == ELAND_GO_ON || yyresult == ELAND_WANTS_TOKEN)
            return yyresult;
        return eland_finish(yyp, yyresult, 0);
    }
#endif
    switch (yystop) {
    case ELAND_STOP_ACCEPT:
        return eland_finish(yyp, ELAND_ACCEPTED, 0);
    case ELAND_STOP_FULL:
        return eland_finish(yyp, ELAND_EXHAUSTED, 0);
    case ELAND_STOP_WAIT:
        return ELAND_WANTS_TOKEN;
    case ELAND_STOP_SCANNER_ERROR:
        return eland_scanner_error(yyp);
    case ELAND_STOP_ACTION:
        return eland_action_stopped(yyp);
    default:
        return eland_syntax_error(yyp);
    }
}

ELAND_API int eland_parse(eland_parser *yyp)
{
    int yyresult = ELAND_GO_ON;
    if (ELAND_IS_TOO_NEW(yyp)) {
        ELAND_HOOK(yyp, report)(yyp, ELAND_TOO_NEW);
        return ELAND_EXHAUSTED;
    }
    /* A push parser may have been left waiting in the middle of a repair. */
    while (yyresult == ELAND_GO_ON)
        yyresult = eland_stop_handle(yyp, yyp->yyphase == ELAND_PARSING ? yyp->yymethod->yyrun(yyp)
                                                                        : ELAND_STOP_SYNTAX_ERROR);
    return yyresult;
}
