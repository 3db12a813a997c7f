/* The top-down driver runs the machine from its tables, with the calls on the heap. The parser's
 * compiled functions, if any, keep the same stack of calls; at an error, or when they are deep,
 * they all return, and the driver carries on from the very step that they were at.
 *
 * The bottom-up driver shifts and reduces by an LR table. While it is stopped at an action,
 * `yyframe` holds the step of the reduction. */
#include "format1/drivers.h"

ELAND_PRIVATE int eland_grow_values(eland_parser *yyp)
{
    const ptrdiff_t yylimit = yyp->yydepth_limit;
    const ptrdiff_t yycapacity = yyp->yycapacity < yylimit / 2 ? 2 * yyp->yycapacity : yylimit;
    if (yycapacity <= yyp->yycapacity || !ELAND_HOOK(yyp, resize)(yyp, yycapacity))
        return 0;
    yyp->yycapacity = yycapacity;
    return 1;
}

ELAND_PRIVATE int eland_grow_calls(eland_parser *yyp)
{
    const size_t yyhalves = (ELAND_LANGUAGE(yyp)->yyoptions & ELAND_TRACKS_READS) ? 2 : 1;
    const size_t yycapacity = 2 * (size_t)yyp->yycall_capacity;
    eland_index *const yyold = yyp->yycalls;
    eland_index *yynew;
    if (yycapacity > (size_t)-1 / 8 / sizeof *yynew)
        return 0;
    yynew = (eland_index *)ELAND_HOOK(yyp, allocate)(yyp, yyhalves * yycapacity * sizeof *yynew);
    if (!yynew)
        return 0;
    eland_move_calls(yyp, yynew, (ptrdiff_t)yycapacity);
    if (yyp->yyowns_calls)
        ELAND_HOOK(yyp, release)(yyp, yyold);
    yyp->yyowns_calls = 1;
    return 1;
}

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
        } else if (yystep->yyoperation == ELAND_PEEK) {
            const int yynext = ELAND_HOOK(yyp, peek)(yyp, (int)yyat);
            if (!yynext) {
                yystop = ELAND_STOP_WAIT;
                break;
            }
            yyat = (size_t)yynext;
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

ELAND_PRIVATE enum eland_stop eland_topdown_run(eland_parser *yyp)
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

static int eland_grow_both(eland_parser *yyp)
{
    if (!eland_grow_values(yyp))
        return 0;
    while (yyp->yycall_capacity < yyp->yycapacity)
        if (!eland_grow_calls(yyp))
            return 0;
    return 1;
}

/* Runs until a step needs more than the common case. ELAND_STOP_FULL only asks for room. */
static inline enum eland_stop eland_states_run(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const ptrdiff_t yylast = yyp->yycapacity - 1;
    eland_index *const yystates = yyp->yycalls;
    size_t yystate = (size_t)yyp->yystep;
    ptrdiff_t yytop = yyp->yytop;
    int yytoken = ELAND_EMPTY; /* the lookahead's symbol, once it is known */
    enum eland_stop yystop = ELAND_STOP_FULL;

    while (!ELAND_RARE(yytop >= yylast)) {
        const eland_step *yystep = &yyl->yysteps[yystate];
        if ((yyl->yyoptions & ELAND_TRACKS_READS) && yystates + yytop < yyp->yyintact)
            eland_keep_calls(yyp, yystates + yytop);
        yystates[yytop] = (eland_index)yystate;
        if (yystep->yyoperation == ELAND_BRANCH) {
            size_t yymove;
            if (yytoken == ELAND_EMPTY) {
                enum eland_stop yyobjection;
                eland_note_read(yyp, yystate, yystates + yytop);
                yytoken = eland_fetch(yyp);
                yyobjection = eland_vet(yyp, yytoken);
                if (yyobjection != ELAND_STOP_NONE) {
                    yystop = yyobjection;
                    break;
                }
            }
            yymove = eland_look_up(yyl, yystep->yyoperand, (size_t)yytoken, yystep->yynext);
            if (yymove % 2) {
                eland_take(yyp, yytoken, ++yytop);
                yytoken = ELAND_EMPTY;
                yystate = yymove / 2;
                continue;
            }
            if (ELAND_RARE(yymove == 0)) {
                yystop = ELAND_STOP_SYNTAX_ERROR;
                break;
            }
            yystep = &yyl->yysteps[yymove / 2];
        } else if (ELAND_RARE(yystep->yyoperation < ELAND_REDUCTION)) {
            yystop =
                yystep->yyoperation == ELAND_ACCEPT ? ELAND_STOP_ACCEPT : ELAND_STOP_SYNTAX_ERROR;
            break;
        }

        if (yystep->yyoperation % 2) {
            const int yyoutcome = eland_act(yyp, (int)yystep->yyoperand, yytop);
            if (ELAND_RARE(yyoutcome != ELAND_GO_ON)) {
                yyp->yyoutcome = yyoutcome;
                yyp->yyframe = (int)(yystep - yyl->yysteps);
                yystop = ELAND_STOP_ACTION;
                break;
            }
        }
        yytop -= eland_length(yystep);
        yystate = eland_goto(yyl, yystep, yystates[yytop++]);
    }
    yyp->yystep = (int)yystate;
    yyp->yytop = yytop;
    yyp->yycall = yystates + yytop;
    return yystop;
}

ELAND_PRIVATE enum eland_stop eland_bottomup_run(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    for (;;) {
        const enum eland_stop yystop = eland_states_run(yyp);
        if (yystop == ELAND_STOP_ACTION && yyp->yyoutcome == ELAND_NEW_LOOKAHEAD) {
            const eland_step *const yyreduction = &yyl->yysteps[yyp->yyframe];
            yyp->yyis_noted = 0;
            yyp->yytop -= eland_length(yyreduction);
            yyp->yystep = (int)eland_goto(yyl, yyreduction, yyp->yycalls[yyp->yytop++]);
        } else if (yystop != ELAND_STOP_FULL || !eland_grow_both(yyp)) {
            return yystop;
        }
    }
}
