/* Questions about LR tables: what the parser expects, and what is on its stack. `yycalls` holds
 * the state under each value, so the current state, `yystep`, is the only one not on it. */
#include "core.h"

#if YYE_WITH_EXPECTED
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

#endif
#if YYE_WITH_FRAMES
static void eland_bottomup_unwind(eland_parser *yyp)
{
    (void)yyp;
}

static int eland_bottomup_top(const eland_parser *yyp)
{
    return (int)ELAND_LANGUAGE(yyp)->yytops[yyp->yystep];
}

static void eland_bottomup_pop(eland_parser *yyp)
{
    yyp->yystep = (int)yyp->yycalls[--yyp->yytop];
}

static int eland_bottomup_take_error(eland_parser *yyp)
{
    const size_t yymove =
        eland_state_move(ELAND_LANGUAGE(yyp), (size_t)yyp->yystep, ELAND_ERROR_TOKEN);
    if (yymove % 2 == 0)
        return 0;
    yyp->yystep = (int)(yymove / 2);
    yyp->yyis_noted = 0;
    return 1;
}

#endif
#ifndef ELAND_EMBEDDED
ELAND_PRIVATE const struct eland_method *eland_bottomup_method(void)
{
    static const struct eland_method yymethod = {eland_bottomup_expects, eland_bottomup_unwind,
                                                 eland_bottomup_top, eland_bottomup_pop,
                                                 eland_bottomup_take_error};
    return &yymethod;
}
#endif
