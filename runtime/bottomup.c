/* The bottom-up driver: shifts and reduces by an LR table. `yycalls` holds the state under each
 * value, so the current state, `yystep`, is the only one not on it. */
#include "driver.h"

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

static enum eland_stop eland_bottomup_run(eland_parser *yyp)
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

/* There are no frames here, so that member is free to hold the reduction. */
static int eland_bottomup_rule(const eland_parser *yyp)
{
    return (int)ELAND_LANGUAGE(yyp)->yysteps[yyp->yyframe].yyoperand;
}

/* The move that would in the end take the state off the stack, or stop at the token. For a
 * reduction, `*yybelow` is how many states below it go too; for a shift, it is the state that
 * makes it. It recurses only as deep as the grammar can nest without taking a token. */
static size_t eland_last_move(const eland_language *yyl, size_t yystate, int yytoken,
                              ptrdiff_t *yybelow)
{
    size_t yymove = eland_state_move(yyl, yystate, yytoken);
    *yybelow = (ptrdiff_t)yystate;
    /* The reduction that state 0 may be is move 0 too. */
    if (yyl->yysteps[yystate].yyoperation < ELAND_REDUCTION && (yymove == 0 || yymove % 2))
        return yymove;
    for (*yybelow = eland_length(&yyl->yysteps[yymove / 2]); *yybelow == 0;) {
        yymove = eland_last_move(yyl, eland_goto(yyl, &yyl->yysteps[yymove / 2], yystate), yytoken,
                                 yybelow);
        if (yymove == 0 || yymove % 2)
            return yymove;
    }
    --*yybelow;
    return yymove;
}

static int eland_bottomup_expects(const eland_parser *yyp, int yytoken)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const eland_step *const yystep = &yyl->yysteps[yyp->yystep];
    const eland_index *yycall = yyp->yyread_call;
    size_t yystate = (size_t)yyp->yyread_step;
    /* Unless reads are tracked, the stack has moved on, and the current state's list is all. */
    if (!(yyl->yyoptions & ELAND_TRACKS_READS))
        return yystep->yyoperation == ELAND_BRANCH &&
               eland_look_up(yyl, yystep->yyoperand, (size_t)yytoken, 0) != 0;
    for (;;) {
        ptrdiff_t yybelow;
        const size_t yymove = eland_last_move(yyl, yystate, yytoken, &yybelow);
        if (yymove == 0)
            return 0;
        if (yymove % 2)
            return yyl->yytops ? 1 + (int)yyl->yytops[yybelow] : 1;
        yycall -= yybelow;
        yystate = eland_goto(yyl, &yyl->yysteps[yymove / 2], eland_as_read(yyp, yycall - 1));
    }
}

static int eland_bottomup_unwind(eland_parser *yyp)
{
    return ELAND_LANGUAGE(yyp)->yytops != NULL;
}

static int eland_bottomup_top_symbol(const eland_parser *yyp)
{
    return (int)ELAND_LANGUAGE(yyp)->yytops[yyp->yystep];
}

static void eland_bottomup_pop(eland_parser *yyp)
{
    yyp->yystep = (int)yyp->yycalls[--yyp->yytop];
}

static int eland_bottomup_recover(eland_parser *yyp)
{
    const size_t yymove =
        eland_state_move(ELAND_LANGUAGE(yyp), (size_t)yyp->yystep, ELAND_ERROR_TOKEN);
    if (yymove % 2 == 0)
        return 0;
    yyp->yystep = (int)(yymove / 2);
    yyp->yyis_noted = 0;
    return 1;
}

ELAND_API void eland_begin_bottomup(eland_parser *yyp)
{
    static const struct eland_method yymethod = {eland_bottomup_run,        eland_bottomup_rule,
                                                 eland_bottomup_expects,    eland_bottomup_unwind,
                                                 eland_bottomup_top_symbol, eland_bottomup_pop,
                                                 eland_bottomup_recover};
    eland_begin(yyp, &yymethod);
}
