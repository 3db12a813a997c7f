/* Trials take the steps that the drivers take, for either method, on stacks made of cells. */
#include "trial.h"

/* A parser that repairs always has frames if it is top-down. */
static inline int eland_is_top_down(const eland_language *yyl)
{
    return yyl->yyframes != NULL;
}

/* The stack with the entry on top, or 0 if the cells have run out. */
static int eland_cell_push(eland_cells *yycells, int yybelow, int yyentry)
{
    int *const yybucket =
        &yycells->yybuckets[((unsigned)yybelow * 40503U + (unsigned)yyentry) % ELAND_CELL_BUCKETS];
    eland_cell *yycell;
    int yyat;
    for (yyat = *yybucket; yyat; yyat = yycells->yyall[yyat].yychain)
        if (yycells->yyall[yyat].yyentry == yyentry && yycells->yyall[yyat].yybelow == yybelow)
            return yyat;
    if (yycells->yycount == yycells->yycapacity)
        return 0;
    yycell = &yycells->yyall[yycells->yycount];
    yycell->yyentry = yyentry;
    yycell->yybelow = yybelow;
    yycell->yydepth = yycells->yyall[yybelow].yydepth + 1;
    yycell->yychain = *yybucket;
    return *yybucket = yycells->yycount++;
}

ELAND_PRIVATE eland_trial eland_trial_begin(eland_cells *yycells)
{
    const eland_parser *const yyp = yycells->yyparser;
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const eland_cell yyempty = {0, 0, 0, 0};
    const eland_index *yycall;
    eland_trial yytrial = {0, 0};
    int yyi;
    for (yyi = 0; yyi < ELAND_CELL_BUCKETS; yyi++)
        yycells->yybuckets[yyi] = 0;
    yycells->yyall[0] = yyempty;
    yycells->yycount = 1;
    yycells->yywork = 0;
#if YYE_WITH_GUARDS
    yycells->yyasked = yycells->yyfailing = 0;
#endif
    yytrial.yystep = yyp->yyread_step;
    for (yycall = yyp->yycalls; yycall < yyp->yyread_call; yycall++)
        yytrial.yystack =
            eland_cell_push(yycells, yytrial.yystack, (int)eland_as_read(yyp, yycall));
    /* A compiled function reads the token ahead of the calls that lead to the look at it. */
    while (eland_is_top_down(yyl) && eland_is_call(&yyl->yysteps[yytrial.yystep])) {
        yytrial.yystack = eland_cell_push(yycells, yytrial.yystack, yytrial.yystep);
        yytrial.yystep = (int)yyl->yysteps[yytrial.yystep].yyoperand;
    }
    return yytrial;
}

ELAND_PRIVATE eland_trial eland_trial_now(eland_cells *yycells)
{
    const eland_parser *const yyp = yycells->yyparser;
    const eland_index *yycall;
    eland_trial yytrial = {0, 0};
    yytrial.yystep = yyp->yystep;
    for (yycall = yyp->yycalls; yycall < yyp->yycall; yycall++)
        yytrial.yystack = eland_cell_push(yycells, yytrial.yystack, (int)*yycall);
    return yytrial;
}

static inline size_t eland_move_of(const eland_language *yyl, int yystep, int yytoken)
{
    return eland_is_top_down(yyl) ? eland_move(yyl, &yyl->yysteps[yystep], yytoken)
                                  : eland_state_move(yyl, (size_t)yystep, yytoken);
}

/* Top-down: returns from the innermost call. */
static inline void eland_trial_return(const eland_cells *yycells, eland_trial *yytrial,
                                      size_t yyexit)
{
    const eland_cell *const yycell = &yycells->yyall[yytrial->yystack];
    yytrial->yystep =
        eland_return(ELAND_LANGUAGE(yycells->yyparser), (size_t)yycell->yyentry, yyexit);
    yytrial->yystack = yycell->yybelow;
}

/* Top-down: leaves the islands whose values a reduction has taken. Until then the frames do not
 * tell what is on the stack, so no parser may be put in that state. */
static inline void eland_trial_settle(const eland_cells *yycells, eland_trial *yytrial)
{
    const eland_step *const yysteps = ELAND_LANGUAGE(yycells->yyparser)->yysteps;
    while (yysteps[yytrial->yystep].yyoperation == ELAND_RETURN &&
           yysteps[yytrial->yystep].yyoperand)
        eland_trial_return(yycells, yytrial, yysteps[yytrial->yystep].yyoperand);
}

/* Does a step that needs no token. Returns 0 if it cannot. */
static inline int eland_trial_step(eland_cells *yycells, eland_trial *yytrial,
                                   const eland_step *yystep)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yycells->yyparser);
    const eland_cell *const yyall = yycells->yyall;
    if (!eland_is_top_down(yyl)) {
        ptrdiff_t yycount = eland_length(yystep);
        if (yystep->yyoperation < ELAND_REDUCTION)
            return 0;
        if (yycount == 0)
            yytrial->yystack = eland_cell_push(yycells, yytrial->yystack, yytrial->yystep);
        for (; yycount > 1; yycount--)
            yytrial->yystack = yyall[yytrial->yystack].yybelow;
        yytrial->yystep = (int)eland_goto(yyl, yystep, (size_t)yyall[yytrial->yystack].yyentry);
    } else if (eland_is_call(yystep)) {
        yytrial->yystack = eland_cell_push(yycells, yytrial->yystack, yytrial->yystep);
        yytrial->yystep = (int)yystep->yyoperand;
    } else if (yystep->yyoperation == ELAND_RETURN) {
        eland_trial_return(yycells, yytrial, yystep->yyoperand);
#if YYE_WITH_GUARDS
    } else if (yystep->yyoperation == ELAND_GUARD && yycells->yyasked++ < yycells->yyfailing) {
        yytrial->yystep = (int)eland_look_up(yyl, yystep->yyoperand, ELAND_GUARD_OTHERWISE, 0);
#endif
    } else {
        yytrial->yystep = (int)yystep->yynext;
        eland_trial_settle(yycells, yytrial);
    }
    return yystep->yyoperation != ELAND_FAIL && yytrial->yystack != 0;
}

ELAND_PRIVATE int eland_trial_take(eland_cells *yycells, eland_trial *yytrial, int yytoken)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yycells->yyparser);
    if (yytoken == ELAND_ERROR_TOKEN || yytrial->yystep == ELAND_TRIAL_OVER)
        return 0;
    for (;; yycells->yywork++) {
        const eland_step *yystep = &yyl->yysteps[yytrial->yystep];
        if (yystep->yyoperation == ELAND_ACCEPT) {
            yytrial->yystep = ELAND_TRIAL_OVER;
            yytrial->yystack = 0;
            return 1;
        }
        if (yystep->yyoperation <= ELAND_MATCH) {
            size_t yymove;
            if (yytoken == ELAND_EMPTY)
                return 1;
            yymove = eland_move_of(yyl, yytrial->yystep, yytoken);
            if (yymove == 0)
                return 0;
            if (yymove % 2)
                yytoken = ELAND_EMPTY;
            if (yymove % 2 && !eland_is_top_down(yyl) &&
                !(yytrial->yystack = eland_cell_push(yycells, yytrial->yystack, yytrial->yystep)))
                return 0;
            if (yymove % 2 || eland_is_top_down(yyl)) {
                yytrial->yystep = (int)(yymove / 2);
                continue;
            }
            yystep = &yyl->yysteps[yymove / 2];
        }
        if (!eland_trial_step(yycells, yytrial, yystep))
            return 0;
    }
}

ELAND_PRIVATE const eland_step *eland_trial_reduce(eland_cells *yycells, eland_trial *yytrial,
                                                   int yytoken)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yycells->yyparser);
    for (;;) {
        const eland_step *yystep = &yyl->yysteps[yytrial->yystep];
        if (yystep->yyoperation <= ELAND_MATCH) {
            const size_t yymove = eland_move_of(yyl, yytrial->yystep, yytoken);
            if (yymove == 0 || yymove % 2)
                return NULL;
            if (eland_is_top_down(yyl)) {
                yytrial->yystep = (int)(yymove / 2);
                continue;
            }
            yystep = &yyl->yysteps[yymove / 2];
        }
        if (yystep->yyoperation == ELAND_ACCEPT || yystep->yyoperation == ELAND_FAIL ||
            !eland_trial_step(yycells, yytrial, yystep))
            return NULL;
        if (!eland_is_call(yystep) && yystep->yyoperation != ELAND_RETURN)
            return yystep;
    }
}

ELAND_PRIVATE int eland_trial_retreat(const eland_cells *yycells, eland_trial *yytrial)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yycells->yyparser);
    const eland_cell *const yycell = &yycells->yyall[yytrial->yystack];
    /* The lowest call is the one that starts the parse. */
    if (yycell->yydepth <= eland_is_top_down(yyl))
        return 0;
    if (eland_is_top_down(yyl)) {
        eland_trial_return(yycells, yytrial, 0);
        eland_trial_settle(yycells, yytrial);
    } else {
        yytrial->yystep = yycell->yyentry;
        yytrial->yystack = yycell->yybelow;
    }
    return 1;
}

ELAND_PRIVATE int eland_trial_restart(const eland_cells *yycells, eland_trial *yytrial)
{
    const eland_cell *const yycell = &yycells->yyall[yytrial->yystack];
    if (yytrial->yystack == 0 || !eland_is_top_down(ELAND_LANGUAGE(yycells->yyparser)))
        return 0;
    yytrial->yystep = yycell->yyentry;
    yytrial->yystack = yycell->yybelow;
    return 1;
}

static ptrdiff_t eland_frames_count(const eland_language *yyl, size_t yystep)
{
    ptrdiff_t yycount = 0;
    size_t yyframe;
    for (yyframe = yyl->yysteps[yystep].yydetail; yyframe; yyframe = yyl->yyframes[yyframe].yybelow)
#if YYE_WITH_GUARDS
        yycount += !eland_is_guard_frame(yyl, yyframe);
#else
        yycount++;
#endif
    return yycount;
}

ELAND_PRIVATE enum eland_need eland_trial_adopt(eland_parser *yyp, const eland_cells *yycells,
                                                eland_trial yytrial)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    ptrdiff_t yydepth = yycells->yyall[yytrial.yystack].yydepth;
    ptrdiff_t yytop = yydepth;
    size_t yyat = (size_t)yytrial.yystep;
    const eland_index *yycall;
    if (yydepth + yyl->yycall_margin >= yyp->yycall_capacity)
        return ELAND_NEEDS_CALLS;
    yyp->yycall = yyp->yyread_call = yyp->yyintact = yyp->yycalls + yydepth;
    yyp->yystep = yyp->yyread_step = yytrial.yystep;
    for (; yytrial.yystack; yytrial.yystack = yycells->yyall[yytrial.yystack].yybelow)
        yyp->yycalls[--yydepth] = (eland_index)yycells->yyall[yytrial.yystack].yyentry;
    if (!yyp->yyis_mute)
        return ELAND_NEEDS_NOTHING;

    if (eland_is_top_down(yyl)) {
        /* There is a frame for each value, and one for the bottom of the stack. */
        yytop = eland_frames_count(yyl, yyat) - 1;
        while (eland_is_call(&yyl->yysteps[yyat]))
            yytop += eland_frames_count(yyl, yyat = yyl->yysteps[yyat].yyoperand);
        for (yycall = yyp->yycalls; yycall < yyp->yycall; yycall++)
            yytop += eland_frames_count(yyl, *yycall);
    }
    if (yytop >= yyp->yycapacity)
        return ELAND_NEEDS_VALUES;
    yyp->yytop = yytop;
    return ELAND_NEEDS_NOTHING;
}
