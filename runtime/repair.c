/* Recovery by repair. The search says which tokens to insert and delete; this file has the parser
 * report that and edit its waiting tokens, and decides whether actions can go on.
 *
 * They can if no value is made up, and the reductions already made on the refused token are the
 * ones that the repaired input calls for. Otherwise the parser goes mute: it destroys its values
 * and only checks the rest of the input. */
#include "search.h"

/* When there is no repair: how many enclosing rules are asked whether they can use the next tokens,
 * and how many of those. A few fit by chance, and another error would follow. */
enum { ELAND_MOST_RETREATS = 128, ELAND_RESUMING_TOKENS = 8 };

/* The first token of the repaired input. */
static int eland_repair_first(eland_search *yysearch, const eland_repair *yyrepair)
{
    int yyi = 0;
    while (yyi < yyrepair->yycount && yyrepair->yyedits[yyi] == ELAND_DELETE)
        yyi++;
    if (yyi < yyrepair->yycount && yyrepair->yyedits[yyi] >= 0)
        return yyrepair->yyedits[yyi];
    return eland_search_token(yysearch, yyi);
}

static int eland_makes_up_value(const eland_parser *yyp)
{
    const eland_repair *const yyrepair = &yyp->yyrepair;
    int yyi;
    for (yyi = 0; yyi < yyrepair->yycount; yyi++)
        if (yyrepair->yyedits[yyi] >= 0 &&
            ELAND_LANGUAGE(yyp)->yymender->yyhas_value[yyrepair->yyedits[yyi]])
            return 1;
    return 0;
}

/* Makes on the repaired input the reductions that the parser has made on the refused token, and so
 * finds the state in which its values are right. Returns 0 if that input calls for others. */
static int eland_catch_up(eland_search *yysearch, eland_trial *yyrepaired)
{
    const int yyrefused = eland_search_token(yysearch, 0);
    const int yyfirst = eland_repair_first(yysearch, &yysearch->yyparser->yyrepair);
    eland_trial yymade = *yyrepaired = yysearch->yystart;
    while (!eland_trials_equal(yymade, yysearch->yynow)) {
        const eland_step *const yydone = eland_trial_reduce(&yysearch->yycells, &yymade, yyrefused);
        const eland_step *yydue;
        if (!yydone)
            return eland_trials_equal(yymade, yysearch->yynow);
        yydue = eland_trial_reduce(&yysearch->yycells, yyrepaired, yyfirst);
        if (!yydue || yydue->yyoperation != yydone->yyoperation ||
            yydue->yyoperand != yydone->yyoperand)
            return 0;
    }
    return 1;
}

/* Whether parsing goes on from the trial with the waiting tokens. */
static int eland_goes_on(eland_search *yysearch, eland_trial yytrial)
{
    int yyi;
    for (yyi = 0; yyi < ELAND_RESUMING_TOKENS && yytrial.yystep != ELAND_TRIAL_OVER; yyi++)
        if (!eland_trial_take(&yysearch->yycells, &yytrial, eland_search_token(yysearch, yyi)))
            return 0;
    return 1;
}

/* Moves the trial out to the innermost rule that can use the waiting tokens, if there is one. */
static int eland_resumes(eland_search *yysearch, eland_trial *yytrial)
{
    int yyretreats = 0;
    do {
        eland_trial yyagain = *yytrial;
        if (eland_goes_on(yysearch, *yytrial))
            return 1;
        if (eland_trial_restart(&yysearch->yycells, &yyagain) && eland_goes_on(yysearch, yyagain)) {
            *yytrial = yyagain;
            return 1;
        }
    } while (yyretreats++ < ELAND_MOST_RETREATS &&
             eland_trial_retreat(&yysearch->yycells, yytrial));
    return 0;
}

/* Drops tokens until the rule at hand, or one around it, can use the next few. */
static enum eland_need eland_skip(eland_search *yysearch)
{
    eland_repair *const yyrepair = &yysearch->yyparser->yyrepair;
    yyrepair->yycount = 0;
    if (yysearch->yycells.yycapacity - yysearch->yycells.yycount < ELAND_SPARE_CELLS / 2)
        yysearch->yystart = eland_trial_begin(&yysearch->yycells);
    yysearch->yyresumed = yysearch->yystart;
    if (eland_resumes(yysearch, &yysearch->yyresumed)) {
        yysearch->yyis_settled = 1;
        yysearch->yystage = ELAND_ADOPTING;
        return ELAND_NEEDS_NOTHING;
    }
    if (eland_search_token(yysearch, 0) == ELAND_END)
        return ELAND_NEEDS_END;
    if (yysearch->yystatus != ELAND_GO_ON)
        return ELAND_NEEDS_TOKEN;
    yyrepair->yyedits[yyrepair->yycount++] = ELAND_DELETE;
    return ELAND_NEEDS_EDIT;
}

static enum eland_need eland_find(eland_search *yysearch)
{
    eland_parser *const yyp = yysearch->yyparser;
    eland_repair *const yyrepair = &yyp->yyrepair;
    const int yyrefused = eland_search_token(yysearch, 0);
    int yyposition = 0;
    int yyi;
    eland_search_run(yysearch, yyrepair);
    if (yysearch->yystatus != ELAND_GO_ON)
        return ELAND_NEEDS_TOKEN;
    for (yyi = 0; yyi < yyrepair->yycount; yyi++) {
        yyrepair->yytokens[yyi] = eland_search_token(yysearch, yyposition);
        yyposition += yyrepair->yyedits[yyi] < 0;
    }
    /* Actions that drop tokens could undo a repair again and again. */
    yysearch->yyis_stuck = !yyp->yyhas_advanced;
    yyp->yyhas_advanced = 0;
    yysearch->yystage = ELAND_DECIDING;
    /* The scanner has spoken for its own errors. */
    return yysearch->yyis_stuck || yyrefused == ELAND_ERROR_TOKEN ? ELAND_NEEDS_NOTHING
                                                                  : ELAND_NEEDS_REPORT;
}

static enum eland_need eland_decide(eland_search *yysearch)
{
    const eland_parser *const yyp = yysearch->yyparser;
    yysearch->yyis_settled = yyp->yyrepair.yycount > 0;
    yysearch->yystage = ELAND_ADOPTING;
    if (yysearch->yyis_settled && !yysearch->yyis_stuck && !yyp->yyis_mute &&
        !eland_makes_up_value(yyp) && eland_catch_up(yysearch, &yysearch->yyresumed))
        return ELAND_NEEDS_NOTHING;
    yysearch->yyresumed = yysearch->yystart;
    yysearch->yystage = ELAND_MUTING;
    return yyp->yyis_mute ? ELAND_NEEDS_NOTHING : ELAND_NEEDS_DISCARD;
}

static enum eland_need eland_adopt(eland_search *yysearch)
{
    eland_parser *const yyp = yysearch->yyparser;
    const enum eland_need yyneed = eland_trial_adopt(yyp, &yysearch->yycells, yysearch->yyresumed);
    if (yyneed != ELAND_NEEDS_NOTHING)
        return yyneed;
    if (yysearch->yyis_settled) {
        yysearch->yystage = ELAND_ENDING;
        return yyp->yyrepair.yycount > 0 ? ELAND_NEEDS_EDIT : ELAND_NEEDS_NOTHING;
    }
    yysearch->yystage = ELAND_SKIPPING;
    yysearch->yystart = eland_trial_begin(&yysearch->yycells);
    return ELAND_NEEDS_NOTHING;
}

static size_t eland_cells_wanted(const eland_parser *yyp)
{
    return 2 * (size_t)yyp->yycall_capacity + ELAND_SPARE_CELLS;
}

ELAND_API size_t eland_repair_size(const eland_parser *yyp)
{
    return sizeof(eland_search) + eland_cells_wanted(yyp) * sizeof(eland_cell);
}

ELAND_API void eland_repair_begin(eland_parser *yyp, void *yymemory)
{
    eland_search *const yysearch = (eland_search *)yymemory;
    yysearch->yyparser = yyp;
    yysearch->yystage = ELAND_FINDING;
    yysearch->yyis_racing = 0;
    yysearch->yycells.yyparser = yyp;
    yysearch->yycells.yyall = (eland_cell *)(void *)(yysearch + 1);
    yysearch->yycells.yycapacity = (int)eland_cells_wanted(yyp);
    yyp->yysearch = yysearch;
    yyp->yyphase = ELAND_REPAIRING;
}

ELAND_API enum eland_need eland_repair_next(eland_parser *yyp)
{
    eland_search *const yysearch = (eland_search *)yyp->yysearch;
    enum eland_need yyneed = ELAND_NEEDS_NOTHING;
    yysearch->yystatus = ELAND_GO_ON;
    while (yyneed == ELAND_NEEDS_NOTHING && yyp->yyphase == ELAND_REPAIRING) {
        switch (yysearch->yystage) {
        case ELAND_FINDING:
            yyneed = eland_find(yysearch);
            break;
        case ELAND_DECIDING:
            yyneed = eland_decide(yysearch);
            break;
        case ELAND_MUTING:
            yyp->yyis_mute = 1;
            yysearch->yystage = ELAND_ADOPTING;
            break;
        case ELAND_ADOPTING:
            yyneed = eland_adopt(yysearch);
            break;
        case ELAND_SKIPPING:
            yyneed = eland_skip(yysearch);
            break;
        default:
            yyp->yyrepair.yycount = 0;
            yyp->yyphase = ELAND_PARSING;
            break;
        }
    }
    return yyneed;
}
