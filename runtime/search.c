/* Attempts are made in order of their number of edits. Those that hold are finalists; the search
 * goes one edit past the first of them, since replacing a token takes two. The finalists then race
 * through the input, and the one that gets furthest wins: it causes no errors of its own. */
#include "search.h"

enum {
    ELAND_MOST_EDITS = 6,
    ELAND_PROOF_TOKENS = 3, /* a repair holds once so many of the input's own have followed it */
    /* Steps of the parser: to find any repair, to find a better one, and for the race. */
    ELAND_FIND_WORK = 1000000,
    ELAND_IMPROVE_WORK = 30000,
    ELAND_RACE_WORK = 100000,
    ELAND_RACE_TOKENS = 2000
};

/* How unlikely an edit is. A slip is more often something left out than something extra, but stray
 * tokens come in runs, and a wrong token is one slip. The depth of the stack breaks ties. */
enum {
    ELAND_RANK_UNIT = 1 << 16,
    ELAND_RANK_OF_INSERTION = 8,
    ELAND_RANK_OF_DELETION = 12,
    ELAND_RANK_OF_REPLACEMENT = 2,
    ELAND_RANK_OF_FURTHER_DELETION = 6,
    ELAND_RANK_OF_VALUE = 2,  /* on top, as it stops the actions */
    ELAND_RANK_OF_KEYWORD = 3 /* in place of that: it puts a word into the writer's mouth */
};

ELAND_PRIVATE int eland_search_token(eland_search *yysearch, int yyposition)
{
    eland_parser *const yyp = yysearch->yyparser;
    int yytoken = ELAND_ERROR_TOKEN;
    if (yysearch->yystatus == ELAND_GO_ON)
        yysearch->yystatus = ELAND_LANGUAGE(yyp)->yymender->yylook_ahead(yyp, yyposition, &yytoken);
    return yytoken;
}

static int eland_attempt_holds(const eland_attempt *yyattempt)
{
    return yyattempt->yyrun == ELAND_PROOF_TOKENS || yyattempt->yytrial.yystep == ELAND_TRIAL_OVER;
}

/* Keeps the attempt unless there is one like it. One from `yyrivals` on gives way to a likelier. */
static void eland_attempt_add(eland_search *yysearch, eland_attempt yynew, int yyrivals)
{
    const unsigned yyhash =
        ((unsigned)yynew.yytrial.yystack * 40503U + (unsigned)yynew.yytrial.yystep) * 31U +
        (unsigned)(yynew.yyposition * 4 + yynew.yyrun);
    int *const yybucket = &yysearch->yybuckets[yyhash % ELAND_ATTEMPT_BUCKETS];
    int yyat;
    for (yyat = *yybucket; yyat; yyat = yysearch->yyattempts[yyat].yychain) {
        eland_attempt *const yyold = &yysearch->yyattempts[yyat];
        if (!eland_trials_equal(yyold->yytrial, yynew.yytrial) ||
            yyold->yyposition != yynew.yyposition || yyold->yyrun != yynew.yyrun)
            continue;
        yynew.yychain = yyold->yychain;
        if (yyat >= yyrivals && yynew.yyrank < yyold->yyrank)
            *yyold = yynew;
        return;
    }
    if (yysearch->yycount < ELAND_ATTEMPTS) {
        yynew.yychain = *yybucket;
        *yybucket = yysearch->yycount;
        yysearch->yyattempts[yysearch->yycount++] = yynew;
    }
}

static int eland_edit_rank(const eland_language *yyl, int yyprevious, int yyedit)
{
    int yyrank = yyedit == ELAND_DELETE ? ELAND_RANK_OF_DELETION : ELAND_RANK_OF_INSERTION;
    if (yyedit == ELAND_KEEP)
        return 0;
    if (yyprevious == ELAND_DELETE)
        yyrank =
            yyedit == ELAND_DELETE ? ELAND_RANK_OF_FURTHER_DELETION : ELAND_RANK_OF_REPLACEMENT;
    if (yyedit >= 0 && (yyl->yyoptions & ELAND_KNOWS_KEYWORDS) &&
        yyl->yymender->yyhas_value[yyl->yytoken_count + yyedit])
        yyrank += ELAND_RANK_OF_KEYWORD;
    else if (yyedit >= 0 && yyl->yymender->yyhas_value[yyedit])
        yyrank += ELAND_RANK_OF_VALUE;
    return yyrank * ELAND_RANK_UNIT;
}

/* Adds the attempt that makes one more edit, or keeps a token, if that is possible. */
static void eland_attempt_try(eland_search *yysearch, int yyfrom, int yyedit, int yyrivals)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yysearch->yyparser);
    eland_attempt yynew = yysearch->yyattempts[yyfrom];
    int yytoken = yyedit < 0 ? eland_search_token(yysearch, yynew.yyposition++) : yyedit;
    yynew.yyrank += eland_edit_rank(yyl, yynew.yyedit, yyedit);
    yynew.yybefore = yyfrom;
    yynew.yyedit = yyedit;
    yynew.yyrun = yyedit == ELAND_KEEP ? yynew.yyrun + 1 : 0;
#if YYE_WITH_FALLBACKS
    /* To insert a soft keyword as its fallback is to insert that. */
    if (yyedit >= 0)
        yytoken = eland_as_itself(yyl, yytoken);
#endif
    if (yyedit == ELAND_DELETE ? yytoken == ELAND_END
                               : !eland_trial_take(&yysearch->yycells, &yynew.yytrial, yytoken))
        return;
    if (yyedit >= 0)
        yynew.yyrank += yysearch->yycells.yyall[yynew.yytrial.yystack].yydepth % ELAND_RANK_UNIT;
    eland_attempt_add(yysearch, yynew, yyrivals);
}

/* The same for each way that guards could send the token. */
static void eland_attempt_extend(eland_search *yysearch, int yyfrom, int yyedit, int yyrivals)
{
#if YYE_WITH_GUARDS
    eland_cells *const yycells = &yysearch->yycells;
    do {
        yycells->yyasked = 0;
        eland_attempt_try(yysearch, yyfrom, yyedit, yyrivals);
    } while (yycells->yyasked > yycells->yyfailing++);
    yycells->yyasked = yycells->yyfailing = 0;
#else
    eland_attempt_try(yysearch, yyfrom, yyedit, yyrivals);
#endif
}

/* Lets the attempts from `yyfirst` on take the input's tokens, and enters those that hold. */
static void eland_attempts_prove(eland_search *yysearch, int yyfirst)
{
    const int yycheaper = yysearch->yyfinalist_count;
    int yyat;
    for (yyat = yyfirst; yyat < yysearch->yycount; yyat++) {
        int yyplace = yysearch->yyfinalist_count;
        if (!eland_attempt_holds(&yysearch->yyattempts[yyat])) {
            eland_attempt_extend(yysearch, yyat, ELAND_KEEP, yyat + 1);
            continue;
        }
        yysearch->yyfinalist_count += yyplace < ELAND_FINALISTS;
        for (; yyplace > yycheaper &&
               yysearch->yyattempts[yysearch->yyfinalists[yyplace - 1]].yyrank >
                   yysearch->yyattempts[yyat].yyrank;
             yyplace--)
            if (yyplace < ELAND_FINALISTS)
                yysearch->yyfinalists[yyplace] = yysearch->yyfinalists[yyplace - 1];
        if (yyplace < ELAND_FINALISTS)
            yysearch->yyfinalists[yyplace] = yyat;
    }
}

/* Whether the attempt may have another edit. Once there is a repair, one further on would only hide
 * a second error. A rule may take the end of the input, and nothing can be put after that. */
static int eland_attempt_is_open(eland_search *yysearch, const eland_attempt *yyattempt)
{
    return !eland_attempt_holds(yyattempt) &&
           (yyattempt->yyrun == 0 || yysearch->yyfinalist_count == 0) &&
           (yyattempt->yyposition == 0 ||
            eland_search_token(yysearch, yyattempt->yyposition - 1) != ELAND_END);
}

/* Gives each attempt from `yyfirst` on one more edit, as far as the work allows. Those that have
 * got furthest go first. An insertion just before a deletion would be the same the other way. */
static void eland_attempts_edit(eland_search *yysearch, int yyfirst, long yywork_limit)
{
    const int yytokens = ELAND_LANGUAGE(yysearch->yyparser)->yytoken_count;
    const int yyend = yysearch->yycount;
    int yyafter_insertion;
    int yyat;
    int yytoken;
    for (yyafter_insertion = 0; yyafter_insertion <= 1; yyafter_insertion++) {
        for (yyat = yyfirst; yyat < yyend && yysearch->yycells.yywork < yywork_limit; yyat++) {
            const eland_attempt *const yyattempt = &yysearch->yyattempts[yyat];
            if (yysearch->yystatus != ELAND_GO_ON)
                return;
            if ((yyattempt->yyedit >= 0) != yyafter_insertion ||
                !eland_attempt_is_open(yysearch, yyattempt))
                continue;
            if (!yyafter_insertion)
                eland_attempt_extend(yysearch, yyat, ELAND_DELETE, yyend);
            for (yytoken = ELAND_UNDEFINED + 1; yytoken < yytokens; yytoken++)
                eland_attempt_extend(yysearch, yyat, yytoken, yyend);
        }
    }
}

/* Drops the finalists whose state a likelier one has too, as nothing can part them any more. */
static void eland_finalists_merge(eland_search *yysearch)
{
    const int yycount = yysearch->yyfinalist_count;
    int yyi;
    int yyj;
    yysearch->yyfinalist_count = 0;
    for (yyi = 0; yyi < yycount; yyi++) {
        const eland_attempt *const yyone = &yysearch->yyattempts[yysearch->yyfinalists[yyi]];
        for (yyj = 0; yyj < yysearch->yyfinalist_count; yyj++) {
            const eland_attempt *const yyother = &yysearch->yyattempts[yysearch->yyfinalists[yyj]];
            if (eland_trials_equal(yyone->yytrial, yyother->yytrial) &&
                yyone->yyposition == yyother->yyposition)
                break;
        }
        if (yyj == yysearch->yyfinalist_count)
            yysearch->yyfinalists[yysearch->yyfinalist_count++] = yysearch->yyfinalists[yyi];
    }
}

/* Leaves the winner first. It reads on only while there is more than one. */
static void eland_finalists_race(eland_search *yysearch)
{
    for (; yysearch->yyrace_position < ELAND_RACE_TOKENS &&
           yysearch->yycells.yywork < ELAND_RACE_WORK;
         yysearch->yyrace_position++) {
        int yyleft = 0;
        int yytoken;
        int yyi;
        eland_finalists_merge(yysearch);
        if (yysearch->yyfinalist_count == 1 ||
            yysearch->yyattempts[yysearch->yyfinalists[0]].yytrial.yystep == ELAND_TRIAL_OVER)
            return;
        yytoken = eland_search_token(yysearch, yysearch->yyrace_position);
        if (yysearch->yystatus != ELAND_GO_ON)
            return;
        for (yyi = 0; yyi < yysearch->yyfinalist_count; yyi++) {
            eland_attempt *const yyone = &yysearch->yyattempts[yysearch->yyfinalists[yyi]];
            if (yyone->yyposition == yysearch->yyrace_position &&
                yyone->yytrial.yystep != ELAND_TRIAL_OVER) {
                if (!eland_trial_take(&yysearch->yycells, &yyone->yytrial, yytoken)) {
#if YYE_WITH_GUARDS
                    /* From a guard on, a trial may fail where the parser would not. */
                    if (yysearch->yycells.yyasked > 0) {
                        yysearch->yyfinalists[yyleft] = yysearch->yyfinalists[yyi];
                        return;
                    }
#endif
                    continue;
                }
                yyone->yyposition++;
            }
            yysearch->yyfinalists[yyleft++] = yysearch->yyfinalists[yyi];
        }
        if (yyleft == 0)
            return;
        yysearch->yyfinalist_count = yyleft;
    }
}

/* Lists the attempt's edits, without the tokens that it kept after the last. */
static void eland_edits_list(const eland_search *yysearch, int yylast, eland_repair *yyrepair)
{
    const eland_attempt *const yyattempts = yysearch->yyattempts;
    int yyat;
    int yyi;
    while (yylast && yyattempts[yylast].yyedit == ELAND_KEEP)
        yylast = yyattempts[yylast].yybefore;
    for (yyat = yylast; yyat; yyat = yyattempts[yyat].yybefore)
        yyrepair->yycount++;
    for (yyi = yyrepair->yycount, yyat = yylast; yyat; yyat = yyattempts[yyat].yybefore)
        yyrepair->yyedits[--yyi] = yyattempts[yyat].yyedit;
}

static void eland_finalists_find(eland_search *yysearch)
{
    const eland_attempt yynothing = {{0, 0}, 0, 0, 0, ELAND_KEEP, 0, 0};
    int yyfirst = 0;
    int yyedits;
    int yyi;
    yysearch->yystart = eland_trial_begin(&yysearch->yycells);
    yysearch->yynow = eland_trial_now(&yysearch->yycells);
    for (yyi = 0; yyi < ELAND_ATTEMPT_BUCKETS; yyi++)
        yysearch->yybuckets[yyi] = 0;
    yysearch->yyattempts[0] = yynothing;
    yysearch->yyattempts[0].yytrial = yysearch->yystart;
    yysearch->yycount = 1;
    yysearch->yyfinalist_count = 0;

    for (yyedits = 1; yyedits <= ELAND_MOST_EDITS && yysearch->yystatus == ELAND_GO_ON; yyedits++) {
        const int yyhad_one = yysearch->yyfinalist_count > 0;
        const int yyend = yysearch->yycount;
        eland_attempts_edit(yysearch, yyfirst,
                            yyhad_one ? yysearch->yycells.yywork + ELAND_IMPROVE_WORK
                                      : (long)ELAND_FIND_WORK);
        eland_attempts_prove(yysearch, yyfirst = yyend);
        if (yyhad_one)
            break;
    }
}

ELAND_PRIVATE void eland_search_run(eland_search *yysearch, eland_repair *yyrepair)
{
    yyrepair->yycount = 0;
    /* After a wait the race goes on. The finding starts anew, as it needs only a few tokens. */
    if (!yysearch->yyis_racing) {
        eland_finalists_find(yysearch);
        if (yysearch->yystatus != ELAND_GO_ON || yysearch->yyfinalist_count == 0)
            return;
        yysearch->yyis_racing = 1;
        yysearch->yyrace_position = 0;
        yysearch->yycells.yywork = 0;
    }
    eland_finalists_race(yysearch);
    eland_edits_list(yysearch, yysearch->yyfinalists[0], yyrepair);
}
