/* The top-down driver: runs the machine from its tables, with the calls on the heap.
 *
 * A parser in the recursive style also has the machine as C functions. They keep the same stack of
 * calls, and do only what is common. At an error, or when they are deep, they all return, and this
 * driver carries on from the very step that they were at. */
#include "driver.h"
#include "library.h"

/* How many compiled functions may be on the native stack, give or take the margin. */
enum { ELAND_NATIVE_DEPTH = 96 };

/* The move that a branch or a match makes on the token. */
static inline unsigned eland_move(const eland_language *yyl, const eland_step *yystep, int yytoken)
{
    if (yystep->yyoperation == ELAND_MATCH)
        return yystep->yyoperand == (unsigned)yytoken ? 2U * yystep->yynext + 1 : 0;
    return eland_look_up(yyl, yystep->yyoperand, (unsigned)yytoken, 2U * yystep->yynext);
}

static inline void eland_note_read(eland_parser *yyp, unsigned yyat, eland_index *yycall)
{
    if (ELAND_LANGUAGE(yyp)->yyoptions & ELAND_TRACKS_READS) {
        yyp->yyread_step = (int)yyat;
        yyp->yyread_call = yyp->yyintact = yycall;
    }
}

/* Makes sure of room for a value above the top. */
static inline int eland_make_room(eland_parser *yyp, ptrdiff_t yytop)
{
    if (yytop + 1 < yyp->yycapacity)
        return 1;
    yyp->yytop = yytop;
    return eland_grow_values(yyp);
}

/* Lets a compiled function make the call that is on top of the stack, and takes up where it left
 * off. Close to the depth limit the driver works alone, as it counts every value. */
static inline enum eland_stop eland_run_compiled(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const ptrdiff_t yyroom = yyp->yycalls + yyp->yycall_capacity - yyp->yycall - yyl->yycall_margin;
    yyp->yyoutcome = ELAND_GO_ON;
    while (yyp->yytop + yyl->yyvalue_margin + 1 >= yyp->yycapacity) {
        if (yyp->yycapacity >= yyp->yydepth_limit)
            return ELAND_STOP_NONE;
        if (!eland_grow_values(yyp))
            return ELAND_STOP_FULL;
    }
    yyp->yycall_limit =
        yyp->yycall + (yyroom < ELAND_NATIVE_DEPTH ? yyroom : (ptrdiff_t)ELAND_NATIVE_DEPTH);
    if (yyl->yycompiled(yyp, yyp->yystep) == 0)
        yyp->yystep = (int)yyl->yysteps[*--yyp->yycall].yynext;
    return ELAND_STOP_NONE;
}

static enum eland_stop eland_topdown_run(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    unsigned yyat = (unsigned)yyp->yystep;
    ptrdiff_t yytop = yyp->yytop;
    eland_index *yycall = yyp->yycall;
    int yytoken = ELAND_EMPTY; /* the lookahead's symbol, once it is known */
    int yyoutcome = ELAND_GO_ON;
    enum eland_stop yystop = eland_make_room(yyp, yytop) ? ELAND_STOP_NONE : ELAND_STOP_FULL;

    while (yystop == ELAND_STOP_NONE) {
        const eland_step *yystep = &yyl->yysteps[yyat];
        const unsigned yyoperation = yystep->yyoperation;
        if (yyoperation <= ELAND_MATCH) {
            unsigned yymove;
            if (yytoken == ELAND_EMPTY) {
                eland_note_read(yyp, yyat, yycall);
                yytoken = eland_fetch(yyp);
                yystop = eland_vet(yyp, yytoken);
                if (yystop != ELAND_STOP_NONE)
                    break;
            }
            yymove = eland_move(yyl, yystep, yytoken);
            if (yymove == 0) {
                yystop = ELAND_STOP_SYNTAX_ERROR;
                break;
            }
            yyat = yymove / 2;
            if (yymove % 2) {
                eland_take(yyp, yytoken, ++yytop);
                yytoken = ELAND_EMPTY;
                if (!eland_make_room(yyp, yytop))
                    yystop = ELAND_STOP_FULL;
            }
            continue;
        }

        if (yyoperation == ELAND_REDUCE) {
            yyoutcome = eland_act(yyp, (int)yystep->yyoperand, yytop);
        } else if (yyoperation == ELAND_RETURN) {
            yyat = yyl->yysteps[*--yycall].yynext;
            continue;
        } else if (yyoperation <= ELAND_CALL_COMPILED) {
            if (yycall + yyl->yycall_margin >= yyp->yycalls + yyp->yycall_capacity) {
                yyp->yycall = yycall;
                yystop = eland_grow_calls(yyp) ? ELAND_STOP_NONE : ELAND_STOP_FULL;
                yycall = yyp->yycall;
                continue;
            }
            if ((yyl->yyoptions & ELAND_TRACKS_READS) && yycall < yyp->yyintact)
                eland_keep_calls(yyp, yycall);
            *yycall++ = (eland_index)yyat;
            yyat = yystep->yyoperand;
            /* The functions do not count tokens, so they sit out the quiet time after an error. */
            if (!yyl->yycompiled || yyoperation == ELAND_CALL || yyp->yyquiet)
                continue;
            yyp->yystep = (int)yyat;
            yyp->yytop = yytop;
            yyp->yycall = yycall;
            yystop = eland_run_compiled(yyp);
            yyat = (unsigned)yyp->yystep;
            yytop = yyp->yytop;
            yycall = yyp->yycall;
            yyoutcome = yyp->yyoutcome;
            yytoken = eland_lookahead(yyp);
            if (yytoken == ELAND_ERROR_TOKEN)
                yytoken = ELAND_EMPTY;
            if (yyoutcome == ELAND_GO_ON)
                continue;
            yystep = &yyl->yysteps[yyat];
#if YYE_WITH_QUEUE
        } else if (yyoperation == ELAND_PEEK) {
            const int yynext = yyl->yypeek(yyp, (int)yyat);
            if (yynext)
                yyat = (unsigned)yynext;
            else
                yystop = ELAND_STOP_WAIT;
            continue;
#endif
        } else {
            yystop = yyoperation == ELAND_ACCEPT ? ELAND_STOP_ACCEPT : ELAND_STOP_SYNTAX_ERROR;
            break;
        }

        /* An action has run. */
        if (yyoutcome != ELAND_GO_ON) {
            if (yyoutcome != ELAND_NEW_LOOKAHEAD) {
                yystop = ELAND_STOP_ACTION;
                break;
            }
            yytoken = ELAND_EMPTY;
        }
        yytop += 1 - (ptrdiff_t)yyl->yylengths[yystep->yyoperand];
        yyat = yystep->yynext;
        if (!eland_make_room(yyp, yytop))
            yystop = ELAND_STOP_FULL;
    }

    yyp->yystep = (int)yyat;
    yyp->yytop = yytop;
    yyp->yycall = yycall;
    yyp->yyoutcome = yyoutcome;
    return yystop;
}

static int eland_topdown_rule(const eland_parser *yyp)
{
    return (int)ELAND_LANGUAGE(yyp)->yysteps[yyp->yystep].yyoperand;
}

static inline int eland_is_call(const eland_step *yystep)
{
    return yystep->yyoperation == ELAND_CALL || yystep->yyoperation == ELAND_CALL_COMPILED;
}

enum eland_trial { ELAND_TRIAL_FAILS, ELAND_TRIAL_TAKES, ELAND_TRIAL_RETURNS };

/* What would become of the token from the step on, with no action run. It recurses only as deep as
 * the grammar can nest without taking a token. */
static enum eland_trial eland_try(const eland_language *yyl, unsigned yyat, int yytoken)
{
    for (;;) {
        const eland_step *const yystep = &yyl->yysteps[yyat];
        yyat = yystep->yynext;
        if (yystep->yyoperation <= ELAND_MATCH) {
            const unsigned yymove = eland_move(yyl, yystep, yytoken);
            if (yymove == 0 || yymove % 2)
                return yymove ? ELAND_TRIAL_TAKES : ELAND_TRIAL_FAILS;
            yyat = yymove / 2;
        } else if (eland_is_call(yystep)) {
            const enum eland_trial yytrial = eland_try(yyl, yystep->yyoperand, yytoken);
            if (yytrial != ELAND_TRIAL_RETURNS)
                return yytrial;
#if YYE_WITH_QUEUE
        } else if (yystep->yyoperation == ELAND_PEEK) {
            return ELAND_TRIAL_TAKES; /* several rules can take it */
#endif
        } else if (yystep->yyoperation != ELAND_REDUCE) {
            return yystep->yyoperation == ELAND_RETURN ? ELAND_TRIAL_RETURNS : ELAND_TRIAL_FAILS;
        }
    }
}

static int eland_topdown_expects(const eland_parser *yyp, int yytoken)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const eland_index *yycall = yyp->yyread_call;
    enum eland_trial yytrial = eland_try(yyl, (unsigned)yyp->yyread_step, yytoken);
#if YYE_WITH_QUEUE
    const eland_step *const yyread = &yyl->yysteps[yyp->yyread_step];
    if (yyread->yyoperation == ELAND_PEEK)
        return eland_look_up(yyl, yyread->yyoperand, (unsigned)yytoken, 0) != 0;
#endif
    while (yytrial == ELAND_TRIAL_RETURNS && yycall > yyp->yycalls) {
        yycall--;
        yytrial = eland_try(
            yyl, yyl->yysteps[yycall[yycall < yyp->yyintact ? 0 : yyp->yycall_capacity]].yynext,
            yytoken);
    }
    return yytrial == ELAND_TRIAL_TAKES;
}

/* Makes the frame current; in place of none, the top one that a caller kept. */
static void eland_frame_enter(eland_parser *yyp, unsigned yyframe)
{
    while (yyframe == 0)
        yyframe = ELAND_LANGUAGE(yyp)->yytops[*--yyp->yycall];
    yyp->yyframe = (int)yyframe;
}

/* Finds the top frame at the step. A call knows only the values that it keeps, so it is made; the
 * margin leaves room for that. */
static void eland_frame_find(eland_parser *yyp, unsigned yyat)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    for (; eland_is_call(&yyl->yysteps[yyat]); yyat = yyl->yysteps[yyat].yyoperand)
        *yyp->yycall++ = (eland_index)yyat;
    eland_frame_enter(yyp, yyl->yytops[yyat]);
}

static int eland_topdown_unwind(eland_parser *yyp)
{
    if (!ELAND_LANGUAGE(yyp)->yytops)
        return 0;
    eland_frame_find(yyp, (unsigned)yyp->yystep);
    return 1;
}

static int eland_topdown_top_symbol(const eland_parser *yyp)
{
    return (int)ELAND_LANGUAGE(yyp)->yyframes[yyp->yyframe].yysymbol;
}

static void eland_topdown_pop(eland_parser *yyp)
{
    yyp->yytop--;
    eland_frame_enter(yyp, ELAND_LANGUAGE(yyp)->yyframes[yyp->yyframe].yybelow);
}

static int eland_topdown_recover(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    while (yyl->yyframes[yyp->yyframe].yyrecovery == ELAND_ASK_CALLER)
        eland_frame_find(yyp, yyl->yysteps[*--yyp->yycall].yynext);
    yyp->yystep = (int)yyl->yyframes[yyp->yyframe].yyrecovery - 1;
    return yyp->yystep > 0;
}

ELAND_API void eland_begin_topdown(eland_parser *yyp)
{
    static const struct eland_method yymethod = {
        eland_topdown_run,        eland_topdown_rule, eland_topdown_expects, eland_topdown_unwind,
        eland_topdown_top_symbol, eland_topdown_pop,  eland_topdown_recover};
    eland_begin(yyp, &yymethod);
}
