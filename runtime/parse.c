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

static void eland_discard_top(eland_parser *yyp, enum eland_reason yyreason)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    if (yyl->yyoptions & ELAND_DISCARDS_VALUES)
        ELAND_HOOK(yyp, discard)(yyp, yyreason, yyp->yymethod->yytop_symbol(yyp), yyp->yytop);
    yyp->yymethod->yypop(yyp);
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

static int eland_finish(eland_parser *yyp, int yyresult, int yyspared)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    if (yyresult == ELAND_EXHAUSTED)
        ELAND_HOOK(yyp, report)(yyp, ELAND_EXHAUSTED);
    if (yyl->yyoptions & ELAND_DISCARDS_VALUES) {
        eland_discard_lookahead(yyp, ELAND_LEFT_OVER);
        if (yyp->yytop > 0)
            eland_unwind(yyp, yyspared);
        while (yyp->yytop > 0)
            eland_discard_top(yyp, ELAND_LEFT_OVER);
    }
    return yyresult;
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
        eland_discard_top(yyp, ELAND_POPPED);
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

ELAND_API int eland_parse(eland_parser *yyp)
{
    int yyresult = ELAND_GO_ON;
    if (ELAND_LANGUAGE(yyp)->yyformat > ELAND_FORMAT) {
        ELAND_HOOK(yyp, report)(yyp, ELAND_TOO_NEW);
        return ELAND_EXHAUSTED;
    }
    while (yyresult == ELAND_GO_ON) {
        switch (yyp->yymethod->yyrun(yyp)) {
        case ELAND_STOP_ACCEPT:
            return eland_finish(yyp, ELAND_ACCEPTED, 0);
        case ELAND_STOP_FULL:
            return eland_finish(yyp, ELAND_EXHAUSTED, 0);
        case ELAND_STOP_WAIT:
            return ELAND_WANTS_TOKEN;
        case ELAND_STOP_SCANNER_ERROR:
            yyresult = eland_scanner_error(yyp);
            break;
        case ELAND_STOP_ACTION:
            yyresult = eland_action_stopped(yyp);
            break;
        default:
            yyresult = eland_syntax_error(yyp);
        }
    }
    return yyresult;
}
