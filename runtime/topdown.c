/* Questions about a top-down machine's tables: what it expects, and what is on its stack. */
#include "core.h"

#if YYE_WITH_EXPECTED
/* A return is ELAND_FATE_RETURNS plus its exit. */
enum { ELAND_FATE_FAILS, ELAND_FATE_TAKES, ELAND_FATE_RETURNS };

/* What would become of the token from the step on, with no action run. It recurses only as deep as
 * the grammar can nest without taking a token. `*yyframe` follows the top frame, as far as the
 * steps know it. */
static size_t eland_try(const eland_language *yyl, size_t yyat, int yytoken, size_t *yyframe)
{
    for (;;) {
        const eland_step *const yystep = &yyl->yysteps[yyat];
        if (yystep->yydetail)
            *yyframe = yystep->yydetail;
        if (yystep->yyoperation <= ELAND_MATCH) {
            const size_t yymove = eland_move(yyl, yystep, yytoken);
            if (yymove == 0 || yymove % 2)
                return yymove ? ELAND_FATE_TAKES : ELAND_FATE_FAILS;
            yyat = yymove / 2;
        } else if (eland_is_call(yystep)) {
            const size_t yyfate = eland_try(yyl, yystep->yyoperand, yytoken, yyframe);
            if (yyfate < ELAND_FATE_RETURNS)
                return yyfate;
            yyat = (size_t)eland_return(yyl, yyat, yyfate - ELAND_FATE_RETURNS);
#if YYE_WITH_PEEKS
        } else if (yystep->yyoperation == ELAND_PEEK) {
            return ELAND_FATE_TAKES; /* several rules can take it */
#endif
        } else if (yystep->yyoperation == ELAND_RETURN) {
            return ELAND_FATE_RETURNS + (size_t)yystep->yyoperand;
        } else if (yystep->yyoperation > ELAND_RETURN && yystep->yyoperation <= ELAND_EXIT) {
            return ELAND_FATE_FAILS;
        } else {
            yyat = yystep->yynext; /* a reduction, or a guard that is taken to hold */
        }
    }
}

#if YYE_WITH_CONTEXT
ELAND_API int eland_takes(const eland_parser *yyp, int yytoken)
#else
static int eland_topdown_expects(const eland_parser *yyp, int yytoken)
#endif
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const eland_index *yycall = yyp->yyread_call;
    size_t yyframe = 0;
    size_t yyfate = eland_try(yyl, (size_t)yyp->yyread_step, yytoken, &yyframe);
#if YYE_WITH_PEEKS
    const eland_step *const yyread = &yyl->yysteps[yyp->yyread_step];
#if YYE_WITH_FALLBACKS
    if (yyread->yyoperation == ELAND_PEEK && yytoken >= yyl->yytoken_count)
        return eland_move(yyl, yyread, yytoken) && eland_takes(yyp, yytoken - yyl->yytoken_count);
#endif
    if (yyread->yyoperation == ELAND_PEEK)
        return eland_look_up(yyl, yyread->yyoperand, (size_t)yytoken, 0) != 0;
#endif
    while (yyfate >= ELAND_FATE_RETURNS && yycall > yyp->yycalls) {
        const int yynext =
            eland_return(yyl, eland_as_read(yyp, --yycall), yyfate - ELAND_FATE_RETURNS);
        yyfate = eland_try(yyl, (size_t)yynext, yytoken, &yyframe);
    }
    if (yyfate != ELAND_FATE_TAKES || !yyl->yyframes)
        return yyfate == ELAND_FATE_TAKES;
    while (yyframe == 0 && yycall > yyp->yycalls)
        yyframe = yyl->yysteps[eland_as_read(yyp, --yycall)].yydetail;
    return 1 + (int)yyl->yyframes[yyframe].yysymbol;
}

#if YYE_WITH_CONTEXT
static int eland_topdown_expects(const eland_parser *yyp, int yytoken)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
#if YYE_WITH_GUARDS
    /* If it fits where all guards hold, then one has refused it. */
    if ((yyl->yyoptions & ELAND_HAS_GUARDS) && *yyp->yylookahead >= 0 &&
        *yyp->yylookahead <= yyl->yylargest_code &&
        (int)yyl->yysymbols[*yyp->yylookahead] == yytoken)
        return 0;
#endif
#if YYE_WITH_FALLBACKS
    yytoken = eland_as_itself(yyl, yytoken);
#endif
    return eland_takes(yyp, yytoken);
}

#endif
#endif
#if YYE_WITH_FRAMES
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

static void eland_topdown_unwind(eland_parser *yyp)
{
    eland_frame_find(yyp, (size_t)yyp->yystep);
}

#if YYE_WITH_GUARDS
/* Takes off the top frame if it is a guard's, and says whether it was. */
static int eland_guard_pop(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    if (!eland_is_guard_frame(yyl, (size_t)yyp->yyframe))
        return 0;
    eland_frame_enter(yyp, yyl->yyframes[yyp->yyframe].yybelow);
    return 1;
}

#endif
static int eland_topdown_top(const eland_parser *yyp)
{
#if YYE_WITH_GUARDS
    eland_parser yywalk = *yyp;
    while (eland_guard_pop(&yywalk))
        yyp = &yywalk;
#endif
    return (int)ELAND_LANGUAGE(yyp)->yyframes[yyp->yyframe].yysymbol;
}

static void eland_topdown_pop(eland_parser *yyp)
{
#if YYE_WITH_GUARDS
    while (eland_guard_pop(yyp))
        continue;
#endif
    yyp->yytop--;
    eland_frame_enter(yyp, ELAND_LANGUAGE(yyp)->yyframes[yyp->yyframe].yybelow);
}

static int eland_topdown_take_error(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
#if YYE_WITH_GUARDS
    while (!yyl->yyframes[yyp->yyframe].yyrecovery && eland_guard_pop(yyp))
        continue;
#endif
    while (yyl->yyframes[yyp->yyframe].yyrecovery == ELAND_ASK_CALLER)
        eland_frame_find(yyp, yyl->yysteps[*--yyp->yycall].yynext);
    yyp->yystep = (int)yyl->yyframes[yyp->yyframe].yyrecovery - 1;
    yyp->yyis_noted = 0;
    return yyp->yystep > 0;
}

#endif
#ifndef ELAND_EMBEDDED
ELAND_PRIVATE const struct eland_method *eland_topdown_method(void)
{
    static const struct eland_method yymethod = {eland_topdown_expects, eland_topdown_unwind,
                                                 eland_topdown_top, eland_topdown_pop,
                                                 eland_topdown_take_error};
    return &yymethod;
}
#endif
