/* The life of a parser's stacks. They start in the generated code's own storage, so that a short
 * input allocates nothing, and double on the heap. */
#include "driver.h"

ELAND_PRIVATE void eland_begin(eland_parser *yyp, const struct eland_method *yymethod)
{
    if (ELAND_IS_TOO_NEW(yyp))
        return;
    yyp->yymethod = yymethod;
    yyp->yytop = 0;
    yyp->yycall = yyp->yyread_call = yyp->yyintact = yyp->yycalls;
    yyp->yystep = yyp->yyread_step = ELAND_LANGUAGE(yyp)->yystart;
    yyp->yyquiet = 0;
    yyp->yyis_noted = yyp->yyhas_advanced = 1;
    yyp->yyphase = ELAND_PARSING;
    yyp->yyis_mute = yyp->yyrepair.yycount = 0;
    yyp->yysearch = NULL;
    yyp->yyowns_calls = 0;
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
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const size_t yyhalves = (yyl->yyoptions & ELAND_TRACKS_READS) ? 2 : 1;
    const ptrdiff_t yycapacity = 2 * yyp->yycall_capacity;
    eland_index *const yyold = yyp->yycalls;
    eland_index *yynew;
    ptrdiff_t yyi;
    if ((size_t)yycapacity > (size_t)-1 / 8 / sizeof *yynew)
        return 0;
    yynew = (eland_index *)ELAND_HOOK(yyp, allocate)(yyp,
                                                     yyhalves * (size_t)yycapacity * sizeof *yynew);
    if (!yynew)
        return 0;

    for (yyi = 0; yyi < yyp->yycall - yyold || yyi < yyp->yyintact - yyold; yyi++)
        yynew[yyi] = yyold[yyi];
    for (yyi = yyp->yyintact - yyold; yyi < yyp->yyread_call - yyold; yyi++)
        yynew[yycapacity + yyi] = yyold[yyp->yycall_capacity + yyi];
    yyp->yycall = yynew + (yyp->yycall - yyold);
    yyp->yyintact = yynew + (yyp->yyintact - yyold);
    yyp->yyread_call = yynew + (yyp->yyread_call - yyold);

    if (yyp->yyowns_calls)
        ELAND_HOOK(yyp, release)(yyp, yyold);
    yyp->yycalls = yynew;
    yyp->yycall_capacity = yycapacity;
    yyp->yyowns_calls = 1;
    return 1;
}

ELAND_API void eland_keep_calls(eland_parser *yyp, const eland_index *yycall)
{
    for (; yyp->yyintact > yycall; yyp->yyintact--)
        yyp->yyintact[yyp->yycall_capacity - 1] = yyp->yyintact[-1];
}
