/* All that happens when a driver of format 1 stops: errors, recovery with the `error` token, and
 * the end of the parse. It is the same for either driver. */
#include "format1/drivers.h"
#include "search.h"

/* After an error, so many tokens are taken before another is reported. */
enum { ELAND_QUIET_TOKENS = 3 };

static void eland_discard_lookahead(eland_parser *yyp, enum eland_reason yyreason)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    if ((yyl->yyoptions & ELAND_DISCARDS_VALUES) && ELAND_LOOKAHEAD(yyp) != ELAND_EMPTY) {
        const int yytoken = eland_lookahead(yyp);
        ELAND_HOOK(yyp, discard)
        (yyp, yyreason, yytoken == ELAND_ERROR_TOKEN ? (int)ELAND_UNDEFINED : yytoken,
         ELAND_AT_LOOKAHEAD);
    }
}

/* Starts to take the stack apart. The top `yyspared` values belong to an action that gave up, and
 * are its business. Returns 0 if there is nothing to destroy or to recover with. */
static int eland_unwind_any(eland_parser *yyp, int yyspared)
{
    const int yyhas_frames = ELAND_LANGUAGE(yyp)->yyframes || ELAND_LANGUAGE(yyp)->yytops;
    if (yyhas_frames)
        eland_unwind(yyp, yyspared);
    else
        yyp->yytop = 0;
    return yyhas_frames;
}

/* Pops a value off `yywalk`, which is the parser or a copy of it. */
static void eland_discard_top(eland_parser *yyp, eland_parser *yywalk, enum eland_reason yyreason)
{
    if (ELAND_LANGUAGE(yyp)->yyoptions & ELAND_DISCARDS_VALUES)
        ELAND_HOOK(yyp, discard)(yyp, yyreason, eland_top(yywalk), yywalk->yytop);
    eland_pop(yywalk);
}

static void eland_discard_stack(eland_parser *yyp, enum eland_reason yyreason, int yyspared)
{
    if ((ELAND_LANGUAGE(yyp)->yyoptions & ELAND_DISCARDS_VALUES) && yyp->yytop > 0 &&
        !yyp->yyis_mute) {
        eland_parser yywalk = *yyp;
        eland_unwind_any(&yywalk, yyspared);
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
    if (!eland_unwind_any(yyp, yyspared))
        return eland_finish(yyp, ELAND_REJECTED, 0);
    while (!eland_take_error(yyp)) {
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
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const int yystep = yyp->yymethod == eland_topdown_method() ? yyp->yystep : yyp->yyframe;
    const int yylength = (int)yyl->yylengths[yyl->yysteps[yystep].yyoperand];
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

/* Does what a repair needs. Returns ELAND_GO_ON, ELAND_WANTS_TOKEN, or the result of the parse. */
static int eland_repair_serve(eland_parser *yyp, enum eland_need yyneed)
{
    const eland_mender *const yymender = ELAND_LANGUAGE(yyp)->yymender;
    int yyis_done = 1;
    switch (yyneed) {
    case ELAND_NEEDS_TOKEN: /* the hook has tried to read it */
        return ((const eland_search *)yyp->yysearch)->yystatus;
    case ELAND_NEEDS_REPORT:
        ++*yyp->yyerror_count;
        yyis_done = yymender->yyreport(yyp) != ELAND_EXHAUSTED;
        break;
    case ELAND_NEEDS_DISCARD:
        eland_discard_stack(yyp, ELAND_POPPED, 0);
        break;
    case ELAND_NEEDS_EDIT:
        yyis_done = yymender->yyedit(yyp, yyp->yyrepair.yyedits, yyp->yyrepair.yycount);
        break;
    case ELAND_NEEDS_CALLS:
        yyis_done = eland_grow_calls(yyp);
        break;
    case ELAND_NEEDS_VALUES:
        yyis_done = eland_grow_values(yyp);
        break;
    case ELAND_NEEDS_END:
        return ELAND_REJECTED;
    case ELAND_NEEDS_NOTHING:
        break;
    }
    return yyis_done ? ELAND_GO_ON : ELAND_EXHAUSTED;
}

/* Deals with the syntax error at hand, or goes on with that after a wait. */
static int eland_repair_error(eland_parser *yyp)
{
    int yyresult = ELAND_GO_ON;
    if (yyp->yyphase == ELAND_PARSING) {
        void *const yymemory = ELAND_HOOK(yyp, allocate)(yyp, eland_repair_size(yyp));
        if (!yymemory)
            return ELAND_EXHAUSTED;
        /* A step may fail without having looked at a token. */
        eland_note_read(yyp, (size_t)yyp->yystep, yyp->yycall);
        eland_repair_begin(yyp, yymemory);
    }
    while (yyresult == ELAND_GO_ON && yyp->yyphase != ELAND_PARSING)
        yyresult = eland_repair_serve(yyp, eland_repair_next(yyp));
    if (yyresult != ELAND_WANTS_TOKEN) {
        ELAND_HOOK(yyp, release)(yyp, yyp->yysearch);
        yyp->yysearch = NULL;
    }
    return yyresult;
}

/* Deals with why the driver stopped. Returns ELAND_GO_ON, or what eland_parse is to return. */
static int eland_stop_handle(eland_parser *yyp, enum eland_stop yystop)
{
    /* A recovery that YYERROR has begun runs its course by the rules. */
    if (ELAND_LANGUAGE(yyp)->yymender && yyp->yyquiet == 0 &&
        (yystop == ELAND_STOP_SYNTAX_ERROR || yystop == ELAND_STOP_SCANNER_ERROR)) {
        const int yyresult = eland_repair_error(yyp);
        if (yyresult == ELAND_GO_ON || yyresult == ELAND_WANTS_TOKEN)
            return yyresult;
        return eland_finish(yyp, yyresult, 0);
    }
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
    while (yyresult == ELAND_GO_ON) {
        /* A push parser may have been left waiting in the middle of a repair. */
        enum eland_stop yystop = ELAND_STOP_SYNTAX_ERROR;
        if (yyp->yyphase == ELAND_PARSING)
            yystop = yyp->yymethod == eland_topdown_method() ? eland_topdown_run(yyp)
                                                             : eland_bottomup_run(yyp);
        yyresult = eland_stop_handle(yyp, yystop);
    }
    return yyresult;
}

ELAND_API void eland_end(eland_parser *yyp)
{
    if (ELAND_IS_TOO_NEW(yyp))
        return;
    if (yyp->yysearch)
        ELAND_HOOK(yyp, release)(yyp, yyp->yysearch);
    yyp->yysearch = NULL;
    if (yyp->yyowns_calls)
        ELAND_HOOK(yyp, release)(yyp, yyp->yycalls);
    yyp->yyowns_calls = 0;
}
