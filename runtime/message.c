/* The message for a syntax error, where it is rich or tells of a repair. */
#include "core.h"

/* A longer list would not help the reader, so none is given. */
enum { ELAND_MOST_LISTED = 4 };

ELAND_PRIVATE void eland_say(eland_sentence *yys, const char *yywords)
{
    while (yys->yyat < yys->yylast && *yywords)
        *yys->yyat++ = *yywords++;
    *yys->yyat = '\0';
}

/* In the words that tests written for bison's parsers look for. */
static void eland_say_expecting(const eland_parser *yyp, const eland_wording *yyw,
                                eland_sentence *yys)
{
    int yylisted[ELAND_MOST_LISTED];
    int yycount = 0;
    int yyi;
    for (yyi = eland_expected(yyp, 0); yyi >= 0; yyi = eland_expected(yyp, yyi + 1)) {
        if (yycount == ELAND_MOST_LISTED)
            return;
        yylisted[yycount++] = yyi;
    }
    for (yyi = 0; yyi < yycount; yyi++) {
        eland_say(yys, yyi == 0 ? ", expecting " : " or ");
        eland_say(yys, yyw->yyname(yylisted[yyi]));
    }
}

/* In eland's own words. It goes without saying that an invalid token was not expected. */
static inline void eland_say_unexpected(const eland_wording *yyw, eland_sentence *yys, int yytoken)
{
    if (yytoken != ELAND_UNDEFINED)
        eland_say(yys, "unexpected ");
    eland_say(yys, yyw->yyname(yytoken));
}

#if YYE_WITH_REPAIR
/* The name without the article that it may start with. */
static const char *eland_noun(const char *yyname)
{
    static const char *const yyarticles[] = {"a ", "an ", "the "};
    size_t yyi;
    for (yyi = 0; yyi < sizeof yyarticles / sizeof *yyarticles; yyi++) {
        size_t yylength = 0;
        while (yyarticles[yyi][yylength] && yyarticles[yyi][yylength] == yyname[yylength])
            yylength++;
        if (!yyarticles[yyi][yylength])
            return yyname + yylength;
    }
    return yyname;
}

/* What to call the token that the edit inserts or deletes. */
static int eland_edit_symbol(const eland_parser *yyp, const eland_wording *yyw, int yyindex)
{
    const eland_repair *const yyrepair = &yyp->yyrepair;
    const int yyedit = yyrepair->yyedits[yyindex];
#if YYE_WITH_RICH_ERRORS
    /* If a lone token stands for an expression, any other expression would do as well. */
    int yydeleted = 0;
    while (yydeleted < yyindex && yyrepair->yyedits[yydeleted] == ELAND_DELETE)
        yydeleted++;
    if (yyw->yymarks && yyedit >= 0 && yydeleted + 1 == yyrepair->yycount) {
        const int yyphrase = eland_phrase_of(yyp, yyw, yyedit);
        return yyphrase ? yyphrase : yyedit;
    }
#endif
    (void)yyw;
    if (yyedit >= 0)
        return yyedit;
    return yyrepair->yytokens[yyindex] == ELAND_ERROR_TOKEN ? (int)ELAND_UNDEFINED
                                                            : yyrepair->yytokens[yyindex];
}

/* Says what a run of deletions and then insertions does, and returns the index after it. */
static int eland_say_change(const eland_parser *yyp, const eland_wording *yyw, eland_sentence *yys,
                            int yyfirst)
{
    const eland_repair *const yyrepair = &yyp->yyrepair;
    const int *const yyedits = yyrepair->yyedits;
    int yyi;
    if (yyedits[yyfirst] == ELAND_DELETE) {
        eland_say_unexpected(yyw, yys, eland_edit_symbol(yyp, yyw, yyfirst));
    } else {
        eland_say(yys, "missing ");
        eland_say(yys, eland_noun(yyw->yyname(eland_edit_symbol(yyp, yyw, yyfirst))));
    }
    for (yyi = yyfirst + 1; yyi < yyrepair->yycount && yyedits[yyi] != ELAND_KEEP; yyi++) {
        const int yyis_last = yyi + 1 == yyrepair->yycount || yyedits[yyi + 1] == ELAND_KEEP ||
                              (yyedits[yyi + 1] < 0) != (yyedits[yyi] < 0);
        if (yyedits[yyi] >= 0 && yyedits[yyi - 1] < 0)
            eland_say(yys, " in place of ");
        else
            eland_say(yys, yyis_last ? " and " : ", ");
        eland_say(yys, yyw->yyname(eland_edit_symbol(yyp, yyw, yyi)));
    }
    if (yyedits[yyfirst] != ELAND_DELETE) {
        eland_say(yys, " before ");
        eland_say(yys, yyw->yyname(yyrepair->yytokens[yyfirst]));
    }
    return yyi;
}

static void eland_say_repair(const eland_parser *yyp, const eland_wording *yyw, eland_sentence *yys)
{
    int yyi;
    for (yyi = 0; yyi < yyp->yyrepair.yycount; yyi++) {
        if (yyp->yyrepair.yyedits[yyi] == ELAND_KEEP)
            continue;
        eland_say(yys, yyi == 0 ? ": " : ", then ");
        yyi = eland_say_change(yyp, yyw, yys, yyi);
    }
}

#endif
ELAND_API void eland_message(const eland_parser *yyp, const eland_wording *yywording,
                             char *yybuffer, size_t yysize)
{
    const int yytoken = eland_lookahead(yyp);
    const int yyis_refused = yytoken != ELAND_EMPTY && yyp->yyrepair.yycount == 0;
    eland_sentence yys;
    yys.yyat = yybuffer;
    yys.yylast = yybuffer + yysize - 1;
    eland_say(&yys, "syntax error");
#if YYE_WITH_RICH_ERRORS
    if (yywording->yymarks)
        eland_say_construct(yyp, yywording, &yys);
#endif
#if YYE_WITH_REPAIR
    eland_say_repair(yyp, yywording, &yys);
#endif
    if (yyis_refused && !yywording->yymarks) {
        eland_say(&yys, ", unexpected ");
        eland_say(&yys, yywording->yyname(yytoken));
        eland_say_expecting(yyp, yywording, &yys);
    }
#if YYE_WITH_RICH_ERRORS
    if (yyis_refused && yywording->yymarks) {
        eland_say(&yys, ": ");
        eland_say_unexpected(yywording, &yys, yytoken);
        eland_say_expected(yyp, yywording, &yys);
    }
    if (yywording->yymarks)
        eland_say_bracket(yyp, yywording, &yys);
#endif
}
