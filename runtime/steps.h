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

/* The move that a branch or a match makes on the token. */
static inline size_t eland_move(const eland_language *yyl, const eland_step *yystep, int yytoken)
{
    if (yystep->yyoperation == ELAND_MATCH)
        return yystep->yyoperand == (size_t)yytoken ? 2 * (size_t)yystep->yynext + 1 : 0;
    return eland_look_up(yyl, yystep->yyoperand, (size_t)yytoken, 2 * (size_t)yystep->yynext);
}

#if YYE_WITH_ISLANDS
/* The step that the call goes on with, if it returns by the exit. */
static inline int eland_return(const eland_language *yyl, eland_index yycall, eland_index yyexit)
{
    const eland_index yynext = yyl->yysteps[yycall].yynext;
    const eland_step *const yystep = &yyl->yysteps[yynext];
    if (yystep->yyoperation != ELAND_EXIT)
        return (int)yynext;
    return (int)eland_look_up(yyl, yystep->yyoperand, yyexit, yystep->yynext);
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
