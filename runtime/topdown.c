/* The top-down driver: runs the machine from its tables, with the calls on the heap.
 *
 * A parser in the recursive style also has the machine as C functions. They keep the same stack of
 * calls, and do only what is common. At an error, or when they are deep, they all return, and this
 * driver carries on from the very step that they were at. */
#include "driver.h"

/* Runs steps until one needs more than the common case: `yyp->yystep` is then the step to go on
 * from. ELAND_STOP_FULL only asks for room. */
static inline enum eland_stop eland_steps_run(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const ptrdiff_t yylast = yyp->yycapacity - 1;
    size_t yyat = (size_t)yyp->yystep;
    ptrdiff_t yytop = yyp->yytop;
    eland_index *yycall = yyp->yycall;
    int yytoken = ELAND_EMPTY; /* the lookahead's symbol, once it is known */
    enum eland_stop yystop = ELAND_STOP_FULL;

    for (;;) {
        const eland_step *yystep = &yyl->yysteps[yyat];
        if (yystep->yyoperation <= ELAND_MATCH) {
            size_t yymove;
            if (yytoken == ELAND_EMPTY) {
                enum eland_stop yyobjection;
                eland_note_read(yyp, yyat, yycall);
                yytoken = eland_fetch(yyp);
                yyobjection = eland_vet(yyp, yytoken);
                if (yyobjection != ELAND_STOP_NONE) {
                    yystop = yyobjection;
                    break;
                }
            }
            yymove = eland_move(yyl, yystep, yytoken);
            if (ELAND_RARE(yymove == 0)) {
                yystop = ELAND_STOP_SYNTAX_ERROR;
                break;
            }
            yyat = yymove / 2;
            if (yymove % 2) {
                eland_take(yyp, yytoken, ++yytop);
                yytoken = ELAND_EMPTY;
                if (ELAND_RARE(yytop >= yylast))
                    break;
            }
            yystep = &yyl->yysteps[yyat];
        }
        if (yystep->yyoperation == ELAND_REDUCE) {
            const int yyoutcome = eland_act(yyp, (int)yystep->yyoperand, yytop);
            if (ELAND_RARE(yyoutcome != ELAND_GO_ON)) {
                yyp->yyoutcome = yyoutcome;
                yystop = ELAND_STOP_ACTION;
                break;
            }
            yytop += 1 - (ptrdiff_t)yyl->yylengths[yystep->yyoperand];
            yyat = yystep->yynext;
            if (ELAND_RARE(yytop >= yylast))
                break;
            yystep = &yyl->yysteps[yyat];
        }
        if (yystep->yyoperation == ELAND_RETURN) {
            yyat = yyl->yysteps[*--yycall].yynext;
        } else if (eland_is_call(yystep)) {
            if (ELAND_RARE(yycall >= yyp->yycall_limit))
                break;
            if ((yyl->yyoptions & ELAND_TRACKS_READS) && yycall < yyp->yyintact)
                eland_keep_calls(yyp, yycall);
            *yycall++ = (eland_index)yyat;
            yyat = yystep->yyoperand;
            /* The functions do not count tokens, so they sit out the quiet time after an error. */
            if ((yyl->yyoptions & ELAND_HAS_FUNCTIONS) &&
                yystep->yyoperation == ELAND_CALL_COMPILED && !yyp->yyquiet) {
                yystop = ELAND_STOP_AT_FUNCTION;
                break;
            }
        } else if (yystep->yyoperation == ELAND_POP) {
            yytop -= (ptrdiff_t)yystep->yyoperand;
            yyat = yystep->yynext;
#if YYE_WITH_QUEUE
        } else if (yystep->yyoperation == ELAND_PEEK) {
            const int yynext = ELAND_HOOK(yyp, peek)(yyp, (int)yyat);
            if (!yynext) {
                yystop = ELAND_STOP_WAIT;
                break;
            }
            yyat = (size_t)yynext;
#endif
        } else if (ELAND_RARE(yystep->yyoperation >= ELAND_ACCEPT)) {
            yystop =
                yystep->yyoperation == ELAND_ACCEPT ? ELAND_STOP_ACCEPT : ELAND_STOP_SYNTAX_ERROR;
            break;
        }
    }
    yyp->yystep = (int)yyat;
    yyp->yytop = yytop;
    yyp->yycall = yycall;
    return yystop;
}

/* Grows the stacks, if need be, to have room for so many more values and calls besides the next of
 * each. Returns 0 if it cannot. */
static inline int eland_make_room(eland_parser *yyp, ptrdiff_t yyvalues, ptrdiff_t yycalls)
{
    const ptrdiff_t yymargin = ELAND_LANGUAGE(yyp)->yycall_margin;
    while (ELAND_RARE(yyp->yytop + yyvalues + 1 >= yyp->yycapacity))
        if (!eland_grow_values(yyp))
            return 0;
    while (ELAND_RARE(yyp->yycall - yyp->yycalls + yycalls + yymargin >= yyp->yycall_capacity))
        if (!eland_grow_calls(yyp))
            return 0;
    yyp->yycall_limit = yyp->yycalls + (yyp->yycall_capacity - yymargin);
    return 1;
}

/* Lets a compiled function make the call that is on top of the stack, and takes up where it left
 * off. Close to the depth limit the driver works alone, as it counts every value. */
static inline enum eland_stop eland_function_run(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    if (yyp->yytop + yyl->yyfunction_values + 1 >= yyp->yydepth_limit)
        return ELAND_STOP_NONE;
    if (!eland_make_room(yyp, yyl->yyfunction_values, yyl->yyfunction_calls))
        return ELAND_STOP_FULL;
    yyp->yyoutcome = ELAND_GO_ON;
    if (ELAND_HOOK(yyp, compiled)(yyp, yyp->yystep) == 0)
        yyp->yystep = (int)yyl->yysteps[*--yyp->yycall].yynext;
    return yyp->yyoutcome == ELAND_GO_ON ? ELAND_STOP_NONE : ELAND_STOP_ACTION;
}

static enum eland_stop eland_topdown_run(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    while (eland_make_room(yyp, 0, 0)) {
        enum eland_stop yystop = eland_steps_run(yyp);
        if (yystop == ELAND_STOP_FULL)
            continue;
        if (yystop == ELAND_STOP_AT_FUNCTION)
            yystop = eland_function_run(yyp);
        if (yystop == ELAND_STOP_ACTION && yyp->yyoutcome == ELAND_NEW_LOOKAHEAD) {
            const eland_step *const yystep = &yyl->yysteps[yyp->yystep];
            yyp->yytop += 1 - (ptrdiff_t)yyl->yylengths[yystep->yyoperand];
            yyp->yystep = (int)yystep->yynext;
            yyp->yyis_noted = 0;
        } else if (yystop != ELAND_STOP_NONE) {
            return yystop;
        }
    }
    return ELAND_STOP_FULL;
}

static int eland_topdown_rule(const eland_parser *yyp)
{
    return (int)ELAND_LANGUAGE(yyp)->yysteps[yyp->yystep].yyoperand;
}

enum eland_fate { ELAND_FATE_FAILS, ELAND_FATE_TAKES, ELAND_FATE_RETURNS };

/* What would become of the token from the step on, with no action run. It recurses only as deep as
 * the grammar can nest without taking a token. `*yyframe` follows the top frame, as far as the
 * steps know it. */
static enum eland_fate eland_try(const eland_language *yyl, size_t yyat, int yytoken,
                                 size_t *yyframe)
{
    for (;;) {
        const eland_step *const yystep = &yyl->yysteps[yyat];
        yyat = yystep->yynext;
        if (yystep->yydetail)
            *yyframe = yystep->yydetail;
        if (yystep->yyoperation <= ELAND_MATCH) {
            const size_t yymove = eland_move(yyl, yystep, yytoken);
            if (yymove == 0 || yymove % 2)
                return yymove ? ELAND_FATE_TAKES : ELAND_FATE_FAILS;
            yyat = yymove / 2;
        } else if (eland_is_call(yystep)) {
            const enum eland_fate yyfate = eland_try(yyl, yystep->yyoperand, yytoken, yyframe);
            if (yyfate != ELAND_FATE_RETURNS)
                return yyfate;
#if YYE_WITH_QUEUE
        } else if (yystep->yyoperation == ELAND_PEEK) {
            return ELAND_FATE_TAKES; /* several rules can take it */
#endif
        } else if (yystep->yyoperation >= ELAND_RETURN) {
            return yystep->yyoperation == ELAND_RETURN ? ELAND_FATE_RETURNS : ELAND_FATE_FAILS;
        }
    }
}

static int eland_topdown_expects(const eland_parser *yyp, int yytoken)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const eland_index *yycall = yyp->yyread_call;
    size_t yyframe = 0;
    enum eland_fate yyfate = eland_try(yyl, (size_t)yyp->yyread_step, yytoken, &yyframe);
#if YYE_WITH_QUEUE
    const eland_step *const yyread = &yyl->yysteps[yyp->yyread_step];
    if (yyread->yyoperation == ELAND_PEEK)
        return eland_look_up(yyl, yyread->yyoperand, (size_t)yytoken, 0) != 0;
#endif
    while (yyfate == ELAND_FATE_RETURNS && yycall > yyp->yycalls)
        yyfate =
            eland_try(yyl, yyl->yysteps[eland_as_read(yyp, --yycall)].yynext, yytoken, &yyframe);
    if (yyfate != ELAND_FATE_TAKES || !yyl->yyframes)
        return yyfate == ELAND_FATE_TAKES;
    while (yyframe == 0 && yycall > yyp->yycalls)
        yyframe = yyl->yysteps[eland_as_read(yyp, --yycall)].yydetail;
    return 1 + (int)yyl->yyframes[yyframe].yysymbol;
}

/* Makes the frame current; in place of none, the top one that a caller kept. */
static void eland_frame_enter(eland_parser *yyp, unsigned yyframe)
{
    while (yyframe == 0)
        yyframe = ELAND_LANGUAGE(yyp)->yysteps[*--yyp->yycall].yydetail;
    yyp->yyframe = (int)yyframe;
}

/* Finds the top frame at the step. A call knows only the values that it keeps, so it is made; the
 * margin leaves room for that. */
static void eland_frame_find(eland_parser *yyp, size_t yyat)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    for (; eland_is_call(&yyl->yysteps[yyat]); yyat = yyl->yysteps[yyat].yyoperand)
        *yyp->yycall++ = (eland_index)yyat;
    eland_frame_enter(yyp, yyl->yysteps[yyat].yydetail);
}

static int eland_topdown_unwind(eland_parser *yyp)
{
    if (!ELAND_LANGUAGE(yyp)->yyframes)
        return 0;
    eland_frame_find(yyp, (size_t)yyp->yystep);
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
    yyp->yyis_noted = 0;
    return yyp->yystep > 0;
}

ELAND_API void eland_begin_topdown(eland_parser *yyp)
{
    static const struct eland_method yymethod = {
        eland_topdown_run,        eland_topdown_rule, eland_topdown_expects, eland_topdown_unwind,
        eland_topdown_top_symbol, eland_topdown_pop,  eland_topdown_recover};
    eland_begin(yyp, &yymethod);
}
