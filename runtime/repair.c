/* Recovery by repair. The search says which tokens to insert and delete; this file reports that,
 * edits the waiting tokens, and decides whether actions can go on.
 *
 * They can if no value is made up, and the reductions already made on the refused token are the
 * ones that the repaired input calls for. Otherwise the parser goes mute: it destroys its values
 * and only checks the rest of the input. */
#include "search.h"

/* When there is no repair: how many enclosing rules are asked whether they can use the next tokens,
 * and how many of those. A few fit by chance, and another error would follow. */
enum { ELAND_MOST_RETREATS = 128, ELAND_RESUMING_TOKENS = 8 };

static void eland_mute(eland_parser *yyp)
{
    eland_discard_stack(yyp, ELAND_POPPED, 0);
    yyp->yyis_mute = 1;
}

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
static int eland_skip(eland_search *yysearch)
{
    eland_parser *const yyp = yysearch->yyparser;
    const int yydeletion = ELAND_DELETE;
    eland_trial yystart = eland_trial_begin(&yysearch->yycells);
    for (;;) {
        eland_trial yytrial = yystart;
        if (eland_resumes(yysearch, &yytrial)) {
            yyp->yyphase = ELAND_PARSING;
            return eland_trial_adopt(yyp, &yysearch->yycells, yytrial) ? (int)ELAND_GO_ON
                                                                       : (int)ELAND_EXHAUSTED;
        }
        if (eland_search_token(yysearch, 0) == ELAND_END || yysearch->yystatus != ELAND_GO_ON)
            return yysearch->yystatus == ELAND_GO_ON ? (int)ELAND_REJECTED : yysearch->yystatus;
        if (!ELAND_LANGUAGE(yyp)->yymender->yyedit(yyp, &yydeletion, 1))
            return ELAND_EXHAUSTED;
        if (yysearch->yycells.yycapacity - yysearch->yycells.yycount < ELAND_SPARE_CELLS / 2)
            yystart = eland_trial_begin(&yysearch->yycells);
    }
}

static int eland_repair_report(eland_search *yysearch)
{
    eland_parser *const yyp = yysearch->yyparser;
    eland_repair *const yyrepair = &yyp->yyrepair;
    int yyposition = 0;
    int yyi;
    for (yyi = 0; yyi < yyrepair->yycount; yyi++) {
        yyrepair->yytokens[yyi] = eland_search_token(yysearch, yyposition);
        yyposition += yyrepair->yyedits[yyi] < 0;
    }
    /* The scanner has spoken for its own errors. */
    if (eland_search_token(yysearch, 0) == ELAND_ERROR_TOKEN)
        return 0;
    ++*yyp->yyerror_count;
    return ELAND_LANGUAGE(yyp)->yymender->yyreport(yyp);
}

static int eland_mend(eland_search *yysearch)
{
    eland_parser *const yyp = yysearch->yyparser;
    const eland_mender *const yymender = ELAND_LANGUAGE(yyp)->yymender;
    eland_repair *const yyrepair = &yyp->yyrepair;
    eland_trial yyresumed;
    int yyis_stuck;
    if (yyp->yyphase == ELAND_SKIPPING)
        return eland_skip(yysearch);

    eland_search_token(yysearch, 0);
    eland_search_run(yysearch, yyrepair);
    if (yysearch->yystatus != ELAND_GO_ON)
        return yysearch->yystatus;
    /* Actions that drop tokens could undo a repair again and again. */
    yyis_stuck = !yyp->yyhas_advanced;
    yyp->yyhas_advanced = 0;
    if (!yyis_stuck && eland_repair_report(yysearch) == ELAND_EXHAUSTED)
        return ELAND_EXHAUSTED;

    if (yyrepair->yycount == 0 || yyis_stuck || yyp->yyis_mute || eland_makes_up_value(yyp) ||
        !eland_catch_up(yysearch, &yyresumed)) {
        eland_mute(yyp);
        yyresumed = yysearch->yystart;
    }
    if (!eland_trial_adopt(yyp, &yysearch->yycells, yyresumed))
        return ELAND_EXHAUSTED;
    if (yyrepair->yycount == 0) {
        yyp->yyphase = ELAND_SKIPPING;
        return eland_skip(yysearch);
    }
    yyp->yyphase = ELAND_PARSING;
    return yymender->yyedit(yyp, yyrepair->yyedits, yyrepair->yycount) ? (int)ELAND_GO_ON
                                                                       : (int)ELAND_EXHAUSTED;
}

/* Returns null if memory runs out. */
static eland_search *eland_search_new(eland_parser *yyp)
{
    const size_t yycells = 2 * (size_t)yyp->yycall_capacity + ELAND_SPARE_CELLS;
    eland_search *const yysearch = (eland_search *)ELAND_HOOK(yyp, allocate)(
        yyp, sizeof(eland_search) + yycells * sizeof(eland_cell));
    if (!yysearch)
        return NULL;
    yysearch->yyparser = yyp;
    yysearch->yyis_racing = 0;
    yysearch->yycells.yyparser = yyp;
    yysearch->yycells.yyall = (eland_cell *)(void *)(yysearch + 1);
    yysearch->yycells.yycapacity = (int)yycells;
    return yysearch;
}

ELAND_PRIVATE int eland_repair_error(eland_parser *yyp)
{
    eland_search *yysearch;
    int yyresult;
    if (yyp->yyphase == ELAND_PARSING) {
        yyp->yysearch = eland_search_new(yyp);
        if (!yyp->yysearch)
            return ELAND_EXHAUSTED;
        /* A step may fail without having looked at a token. */
        eland_note_read(yyp, (size_t)yyp->yystep, yyp->yycall);
        yyp->yyphase = ELAND_SEARCHING;
    }
    yysearch = (eland_search *)yyp->yysearch;
    yysearch->yystatus = ELAND_GO_ON;
    yyresult = eland_mend(yysearch);
    yyp->yyrepair.yycount = 0;
    if (yyresult != ELAND_WANTS_TOKEN) {
        yyp->yysearch = NULL;
        ELAND_HOOK(yyp, release)(yyp, yysearch);
    }
    return yyresult;
}
