/* The functions of eland.h that are the same for either method. */
#include "core.h"

static void eland_begin(eland_parser *yyp)
{
    yyp->yytop = 0;
    yyp->yycall = yyp->yyread_call = yyp->yyintact = yyp->yycalls;
    yyp->yystep = yyp->yyread_step = ELAND_LANGUAGE(yyp)->yystart;
    yyp->yyquiet = 0;
    yyp->yyis_noted = yyp->yyhas_advanced = 1;
    yyp->yyphase = ELAND_PARSING;
    yyp->yyis_mute = yyp->yyrepair.yycount = 0;
    yyp->yysearch = NULL;
}

#ifndef ELAND_EMBEDDED
static void eland_begin_with(eland_parser *yyp, const struct eland_method *yymethod)
{
    if (ELAND_IS_TOO_NEW(yyp))
        return;
    yyp->yymethod = yymethod;
    yyp->yyowns_calls = 0;
    eland_begin(yyp);
}

ELAND_API void eland_begin_topdown(eland_parser *yyp)
{
    eland_begin_with(yyp, eland_topdown_method());
}

ELAND_API void eland_begin_bottomup(eland_parser *yyp)
{
    eland_begin_with(yyp, eland_bottomup_method());
}

#endif
ELAND_API void eland_move_calls(eland_parser *yyp, eland_index *yynew, ptrdiff_t yycapacity)
{
    const eland_index *const yyold = yyp->yycalls;
    ptrdiff_t yyi;
    for (yyi = 0; yyi < yyp->yycall - yyold || yyi < yyp->yyintact - yyold; yyi++)
        yynew[yyi] = yyold[yyi];
    for (yyi = yyp->yyintact - yyold; yyi < yyp->yyread_call - yyold; yyi++)
        yynew[yycapacity + yyi] = yyold[yyp->yycall_capacity + yyi];
    yyp->yycall = yynew + (yyp->yycall - yyold);
    yyp->yyintact = yynew + (yyp->yyintact - yyold);
    yyp->yyread_call = yynew + (yyp->yyread_call - yyold);
    yyp->yycalls = yynew;
    yyp->yycall_capacity = yycapacity;
}

#if YYE_WITH_TRACKED_READS
ELAND_API void eland_keep_calls(eland_parser *yyp, const eland_index *yycall)
{
    for (; yyp->yyintact > yycall; yyp->yyintact--)
        yyp->yyintact[yyp->yycall_capacity - 1] = yyp->yyintact[-1];
}

#endif
#if YYE_WITH_OWN_MESSAGES
ELAND_API int eland_lookahead(const eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const int yycode = *yyp->yylookahead;
    if (yycode < 0)
        return yycode == ELAND_EMPTY ? (int)ELAND_EMPTY : (int)ELAND_END;
    return yycode > yyl->yylargest_code ? (int)ELAND_UNDEFINED : (int)yyl->yysymbols[yycode];
}

#endif
#if YYE_WITH_EXPECTED
ELAND_API int eland_expected(const eland_parser *yyp, int yyfrom)
{
#ifndef ELAND_EMBEDDED
    if (ELAND_IS_TOO_NEW(yyp))
        return -1;
#endif
    for (; yyfrom < ELAND_LANGUAGE(yyp)->yytoken_count; yyfrom++)
        if (yyfrom != ELAND_ERROR_TOKEN && ELAND_METHOD(yyp, expects)(yyp, yyfrom))
            return yyfrom;
    return -1;
}

#endif
#if YYE_WITH_FRAMES
ELAND_API int eland_top(const eland_parser *yyp)
{
    return ELAND_METHOD(yyp, top)(yyp);
}

ELAND_API void eland_pop(eland_parser *yyp)
{
    ELAND_METHOD(yyp, pop)(yyp);
}

ELAND_API int eland_take_error(eland_parser *yyp)
{
    return ELAND_METHOD(yyp, take_error)(yyp);
}

ELAND_API void eland_unwind(eland_parser *yyp, int yyspared)
{
    for (ELAND_METHOD(yyp, unwind)(yyp); yyspared > 0; yyspared--)
        eland_pop(yyp);
}

#endif
