/* What the parser expected, and the message that says so. */
#include "driver.h"

/* A longer list would not help the reader, so none is given. */
enum { ELAND_MOST_LISTED = 4 };

ELAND_API int eland_expected(const eland_parser *yyp, int yyfrom)
{
    if (ELAND_IS_TOO_NEW(yyp))
        return -1;
    for (; yyfrom < ELAND_LANGUAGE(yyp)->yytoken_count; yyfrom++)
        if (yyfrom != ELAND_ERROR_TOKEN && yyp->yymethod->yyexpects(yyp, yyfrom))
            return yyfrom;
    return -1;
}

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

#if YYE_WITH_REPAIR
/* Says what a run of deletions and then insertions does, and returns the index after it. */
static int eland_say_change(const eland_parser *yyp, const eland_wording *yyw, eland_sentence *yys,
                            int yyfirst)
{
    const eland_repair *const yyrepair = &yyp->yyrepair;
    const int yydeletes = yyrepair->yyedits[yyfirst] == ELAND_DELETE;
    int yyi;
    for (yyi = yyfirst; yyi < yyrepair->yycount && yyrepair->yyedits[yyi] != ELAND_KEEP; yyi++) {
        const int yyedit = yyrepair->yyedits[yyi];
        int yysymbol = yyedit == ELAND_DELETE ? yyrepair->yytokens[yyi] : yyedit;
#if YYE_WITH_RICH_ERRORS
        /* Any one of the tokens that start an expression would do as well as this. */
        if (yyw->yymarks && yyedit >= 0 && yyi + 1 == yyrepair->yycount && yyfirst == 0 &&
            (yyi == 0 || yyrepair->yyedits[yyi - 1] == ELAND_DELETE) &&
            ELAND_LANGUAGE(yyp)->yymender->yyhas_value[yyedit] && eland_phrase_of(yyp, yyw, yyedit))
            yysymbol = eland_phrase_of(yyp, yyw, yyedit);
#endif
        if (yyi == yyfirst)
            eland_say(yys, yydeletes ? "unexpected " : "missing ");
        else
            eland_say(yys, yyedit >= 0 && yyrepair->yyedits[yyi - 1] < 0 ? " in place of " : " ");
        eland_say(yys, yyw->yyname(yysymbol));
    }
    if (!yydeletes) {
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
    if (yyis_refused) {
        eland_say(&yys, yywording->yymarks ? ": unexpected " : ", unexpected ");
        eland_say(&yys, yywording->yyname(yytoken));
    }
    if (yyis_refused && !yywording->yymarks)
        eland_say_expecting(yyp, yywording, &yys);
#if YYE_WITH_RICH_ERRORS
    if (yyis_refused && yywording->yymarks)
        eland_say_expected(yyp, yywording, &yys);
    if (yywording->yymarks)
        eland_say_bracket(yyp, yywording, &yys);
#endif
}
