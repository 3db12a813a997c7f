/* How to read the tables of an eland_language. */
#ifndef ELAND_STEPS_H
#define ELAND_STEPS_H

#include "eland.h"

/* The value under the key in the row, or else `yyotherwise`. */
static inline size_t eland_look_up(const eland_language *yyl, size_t yyrow, size_t yykey,
                                   size_t yyotherwise)
{
    const eland_slot *const yyslot = &yyl->yyslots[yyrow + yykey];
    return yyslot->yykey == yykey ? yyslot->yyvalue : yyotherwise;
}

static inline int eland_is_call(const eland_step *yystep)
{
    return yystep->yyoperation == ELAND_CALL || yystep->yyoperation == ELAND_CALL_COMPILED;
}

#if YYE_WITH_FALLBACKS
/* What eland_move takes for the token, if that is not to be read as its fallback. */
static inline int eland_as_itself(const eland_language *yyl, int yytoken)
{
    return yyl->yyoptions & ELAND_HAS_FALLBACKS ? yytoken + yyl->yytoken_count : yytoken;
}

#endif
#if YYE_WITH_GUARDS
/* Whether the frame has no value. */
static inline int eland_is_guard_frame(const eland_language *yyl, size_t yyframe)
{
    return (yyl->yyoptions & ELAND_HAS_GUARDS) && yyl->yytops && yyl->yytops[yyframe];
}

#endif
/* The move that a branch or a match makes on the token. */
static inline size_t eland_move(const eland_language *yyl, const eland_step *yystep, int yytoken)
{
#if YYE_WITH_FALLBACKS
    if (yytoken >= yyl->yytoken_count) {
        if (yystep->yyoperation != ELAND_MATCH &&
            eland_look_up(yyl, yystep->yyoperand, (size_t)yytoken, 0))
            return 0;
        yytoken -= yyl->yytoken_count;
    }
#endif
    if (yystep->yyoperation == ELAND_MATCH)
        return yystep->yyoperand == (size_t)yytoken ? 2 * (size_t)yystep->yynext + 1 : 0;
    return eland_look_up(yyl, yystep->yyoperand, (size_t)yytoken, 2 * (size_t)yystep->yynext);
}

/* The step that the call goes on with, if it returns by the exit. */
static inline int eland_return(const eland_language *yyl, size_t yycall, size_t yyexit)
{
    const size_t yynext = yyl->yysteps[yycall].yynext;
#if YYE_WITH_ISLANDS
    const eland_step *const yystep = &yyl->yysteps[yynext];
    if (yystep->yyoperation == ELAND_EXIT)
        return (int)eland_look_up(yyl, yystep->yyoperand, yyexit, yystep->yynext);
#endif
    (void)yyexit;
    return (int)yynext;
}

#if YYE_WITH_EXPECTED_BY_STATE
/* The mark of the LR state in which the parser would look at a token. It changes nothing. */
static inline const eland_mark *eland_state_mark(const eland_language *yyl, const eland_parser *yyp,
                                                 const eland_mark *yymarks)
{
    const eland_step *yystep = &yyl->yysteps[yyp->yystep];
    const eland_index *yycall = yyp->yycall;
    const eland_step *yycaller = NULL;
    size_t yyframe = yystep->yydetail;
    for (; eland_is_call(yystep); yystep = &yyl->yysteps[yystep->yyoperand]) {
        if (yyl->yysteps[yystep->yyoperand].yydetail) {
            yyframe = yyl->yysteps[yystep->yyoperand].yydetail;
            yycaller = yystep;
        }
    }
    while (yyframe == 0)
        yyframe = yyl->yysteps[*--yycall].yydetail;
    /* A callee that has found its nonterminal stands for many states. Its caller knows which. */
    if (yymarks[yyl->yyframes[yyframe].yysymbol].yyconstruct)
        yyframe = yyl->yysteps[(yycaller ? yycaller : &yyl->yysteps[yycall[-1]])->yynext].yydetail;
    return &yymarks[yyl->yyframes[yyframe].yysymbol];
}

#endif
static inline ptrdiff_t eland_length(const eland_step *yyreduction)
{
    return (ptrdiff_t)(yyreduction->yyoperation / 2) - ELAND_REDUCTION / 2;
}

/* Where the reduction leads from the state that it uncovers. */
static inline size_t eland_goto(const eland_language *yyl, const eland_step *yyreduction,
                                size_t yystate)
{
    return eland_look_up(yyl, yyreduction->yydetail, yystate, yyreduction->yynext);
}

/* The move that the state makes on the token. */
static inline size_t eland_state_move(const eland_language *yyl, size_t yystate, int yytoken)
{
    const eland_step *const yystep = &yyl->yysteps[yystate];
    if (yystep->yyoperation == ELAND_BRANCH)
        return eland_look_up(yyl, yystep->yyoperand, (size_t)yytoken, yystep->yynext);
    return yystep->yyoperation >= ELAND_REDUCTION ? 2 * yystate : 0;
}

#endif
