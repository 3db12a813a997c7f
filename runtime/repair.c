/* Recovery by repair. The search says which tokens to insert and delete; this file reports that,
 * edits the waiting tokens, and decides whether actions can go on.
 *
 * They can if no value is made up, and the reductions already made on the refused token are the
 * ones that the repaired input calls for. Otherwise the parser goes mute: it destroys its values
 * and only checks the rest of the input. */
#include "search.h"

/* How many enclosing rules are asked whether they can use a token, when there is no repair. */
enum { ELAND_MOST_RETREATS = 128 };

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

static int eland_actions_can_go_on(eland_search *yysearch, eland_trial yyas_read)
{
    eland_parser *const yyp = yysearch->yyparser;
    const eland_repair *const yyrepair = &yyp->yyrepair;
    const int yyfirst = eland_repair_first(yysearch, yyrepair);
    eland_trial yynow = eland_trial_now(&yysearch->yycells);
    int yyi;
    for (yyi = 0; yyi < yyrepair->yycount; yyi++)
        if (yyrepair->yyedits[yyi] >= 0 &&
            ELAND_LANGUAGE(yyp)->yymender->yyhas_value[yyrepair->yyedits[yyi]])
            return 0;
    return eland_trial_take(&yysearch->yycells, &yynow, yyfirst) &&
           eland_trial_take(&yysearch->yycells, &yyas_read, yyfirst) &&
           yynow.yystep == yyas_read.yystep && yynow.yystack == yyas_read.yystack;
}

/* Whether parsing goes on from the trial with the waiting tokens. */
static int eland_goes_on(eland_search *yysearch, eland_trial yytrial)
{
    int yyi;
    for (yyi = 0; yyi < ELAND_PROOF_TOKENS && yytrial.yystep != ELAND_TRIAL_OVER; yyi++)
        if (!eland_trial_take(&yysearch->yycells, &yytrial, eland_search_token(yysearch, yyi)))
            return 0;
    return 1;
}

/* Drops tokens until the rule at hand, or one around it, can use the next few. */
static int eland_skip(eland_search *yysearch, eland_trial yystart)
{
    eland_parser *const yyp = yysearch->yyparser;
    const int yydeletion = ELAND_DELETE;
    for (;;) {
        eland_trial yytrial = yystart;
        int yyretreats = 0;
        do {
            if (eland_goes_on(yysearch, yytrial)) {
                yyp->yyphase = ELAND_PARSING;
                return eland_trial_adopt(yyp, &yysearch->yycells, yytrial) ? (int)ELAND_GO_ON
                                                                           : (int)ELAND_EXHAUSTED;
            }
        } while (yyretreats++ < ELAND_MOST_RETREATS &&
                 eland_trial_retreat(&yysearch->yycells, &yytrial));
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
    const eland_trial yystart = eland_trial_begin(&yysearch->yycells);
    int yyis_stuck;
    if (yyp->yyphase == ELAND_SKIPPING)
        return eland_skip(yysearch, yystart);

    eland_search_token(yysearch, 0);
    eland_search_run(yysearch, yystart, yyrepair);
    if (yysearch->yystatus != ELAND_GO_ON)
        return yysearch->yystatus;
    /* Actions that drop tokens could undo a repair again and again. */
    yyis_stuck = !yyp->yyhas_advanced;
    yyp->yyhas_advanced = 0;
    if (!yyis_stuck && eland_repair_report(yysearch) == ELAND_EXHAUSTED)
        return ELAND_EXHAUSTED;

    if (yyrepair->yycount == 0 || yyis_stuck || yyp->yyis_mute ||
        !eland_actions_can_go_on(yysearch, yystart)) {
        eland_mute(yyp);
        if (!eland_trial_adopt(yyp, &yysearch->yycells, yystart))
            return ELAND_EXHAUSTED;
    }
    if (yyrepair->yycount == 0) {
        yyp->yyphase = ELAND_SKIPPING;
        return eland_skip(yysearch, yystart);
    }
    yyp->yyphase = ELAND_PARSING;
    return yymender->yyedit(yyp, yyrepair->yyedits, yyrepair->yycount) ? (int)ELAND_GO_ON
                                                                       : (int)ELAND_EXHAUSTED;
}

ELAND_PRIVATE int eland_repair_error(eland_parser *yyp)
{
    const size_t yycells = 2 * (size_t)yyp->yycall_capacity + ELAND_SPARE_CELLS;
    eland_search *const yysearch = (eland_search *)ELAND_HOOK(yyp, allocate)(
        yyp, sizeof(eland_search) + yycells * sizeof(eland_cell));
    int yyresult;
    if (!yysearch)
        return ELAND_EXHAUSTED;
    if (yyp->yyphase == ELAND_PARSING) {
        /* A step may fail without having looked at a token. */
        eland_note_read(yyp, (size_t)yyp->yystep, yyp->yycall);
        yyp->yyphase = ELAND_SEARCHING;
    }
    yysearch->yyparser = yyp;
    yysearch->yystatus = ELAND_GO_ON;
    yysearch->yycells.yyparser = yyp;
    yysearch->yycells.yyall = (eland_cell *)(void *)(yysearch + 1);
    yysearch->yycells.yycapacity = (int)yycells;
    yyresult = eland_mend(yysearch);
    yyp->yyrepair.yycount = 0;
    ELAND_HOOK(yyp, release)(yyp, yysearch);
    return yyresult;
}
