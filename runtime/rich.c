/* Rich messages: what was being parsed, what was expected in the author's own words, and which
 * bracket is still open. They are read off the marks on the stack; see eland_wording. */
#include "core.h"

enum { ELAND_MOST_NAMED = 5 };

/* In the scratch array, by token, in place of one more than the mark that takes it. */
enum { ELAND_UNEXPECTED = 0, ELAND_COVERED = -1 };

static const eland_index *eland_list(const eland_wording *yyw, int yymark)
{
    return yyw->yylists + yyw->yymarks[yymark].yylists;
}

static const eland_index *eland_list_after(const eland_index *yylist)
{
    while (*yylist)
        yylist++;
    return yylist + 1;
}

static int eland_list_has(const eland_index *yylist, int yytoken)
{
    while (*yylist && (int)*yylist != yytoken + 1)
        yylist++;
    return *yylist != 0;
}

/* The tokens that start the nonterminal, each plus one. */
static const eland_index *eland_starters(const eland_wording *yyw, eland_index yynonterminal)
{
    return yyw->yylists + yyw->yyfirsts[yynonterminal];
}

/* How many more tokens the nonterminal would account for; none unless all its tokens can come. */
static int eland_coverage(const eland_wording *yyw, const int *yytakers, eland_index yynonterminal)
{
    const eland_index *yytoken;
    int yycount = 0;
    for (yytoken = eland_starters(yyw, yynonterminal); *yytoken; yytoken++) {
        if (yytakers[*yytoken - 1] == ELAND_UNEXPECTED)
            return 0;
        yycount += yytakers[*yytoken - 1] != ELAND_COVERED;
    }
    return yycount;
}

/* Picks the aliased nonterminal that can start here and accounts for the most tokens, and crosses
 * those off. If `yyonly` is a token, it must be able to be all of the nonterminal. Returns 0 if
 * there is none. */
static int eland_phrase_pick(const eland_parser *yyp, const eland_wording *yyw, int *yytakers,
                             int yyonly)
{
    const eland_index *yyat;
    eland_index yybest = 0;
    int yymost = 0;
    int yytoken;
    for (yytoken = 0; yytoken < ELAND_LANGUAGE(yyp)->yytoken_count; yytoken++) {
        if (yytakers[yytoken] <= 0 || (yyonly >= 0 && yytoken != yyonly))
            continue;
        for (yyat = eland_list(yyw, yytakers[yytoken] - 1); *yyat; yyat++) {
            const eland_index *const yyfirsts = eland_starters(yyw, *yyat);
            const int yyfits =
                eland_list_has(yyonly < 0 ? yyfirsts : eland_list_after(yyfirsts), yytoken);
            const int yycount = yyfits ? eland_coverage(yyw, yytakers, *yyat) : 0;
            if (yycount > yymost) {
                yymost = yycount;
                yybest = *yyat;
            }
        }
    }
    /* One token says more than the name of what it starts. */
    if (yymost < 2)
        return 0;
    for (yyat = eland_starters(yyw, yybest); *yyat; yyat++)
        yytakers[*yyat - 1] = ELAND_COVERED;
    return (int)yybest;
}

static void eland_takers_find(const eland_parser *yyp, int *yytakers)
{
    int yytoken;
    for (yytoken = 0; yytoken < ELAND_LANGUAGE(yyp)->yytoken_count; yytoken++)
        yytakers[yytoken] =
            yytoken == ELAND_ERROR_TOKEN ? 0 : ELAND_METHOD(yyp, expects)(yyp, yytoken);
}

/* Whether the token moves on a rule that has been begun, rather than making something longer. */
static int eland_is_essential(const eland_wording *yyw, int yymark, int yytoken)
{
    return eland_list_has(eland_list_after(eland_list(yyw, yymark)), yytoken);
}

/* Adds the tokens that are left to the symbols. Returns the new count, or 0 if they do not fit. */
static int eland_tokens_name(const eland_parser *yyp, const eland_wording *yyw, int *yysymbols,
                             int yycount, int yyonly_essential)
{
    int yytoken;
    for (yytoken = 0; yytoken < ELAND_LANGUAGE(yyp)->yytoken_count; yytoken++) {
        const int yymark = yyw->yyscratch[yytoken] - 1;
        if (yymark < 0 || (yyonly_essential && !eland_is_essential(yyw, yymark, yytoken)))
            continue;
        if (yycount == ELAND_MOST_NAMED)
            return 0;
        yysymbols[yycount++] = yytoken;
    }
    return yycount;
}

/* Whether one of the symbols has the same name as this: nonterminals may share an alias. */
static int eland_is_named(const eland_wording *yyw, const int *yysymbols, int yycount, int yysymbol)
{
    while (yycount-- > 0) {
        const char *yyone = yyw->yyname(yysymbols[yycount]);
        const char *yyother = yyw->yyname(yysymbol);
        for (; *yyone && *yyone == *yyother; yyone++)
            yyother++;
        if (*yyone == *yyother)
            return 1;
    }
    return 0;
}

ELAND_PRIVATE void eland_say_expected(const eland_parser *yyp, const eland_wording *yyw,
                                      eland_sentence *yys)
{
    int yysymbols[ELAND_MOST_NAMED];
    int yyphrases = 0;
    int yycount;
    int yyis_whole;
    int yyi;
    eland_takers_find(yyp, yyw->yyscratch);
    while (yyphrases < ELAND_MOST_NAMED) {
        const int yyphrase = eland_phrase_pick(yyp, yyw, yyw->yyscratch, -1);
        if (!yyphrase)
            break;
        if (!eland_is_named(yyw, yysymbols, yyphrases, yyphrase))
            yysymbols[yyphrases++] = yyphrase;
    }
    yycount = eland_tokens_name(yyp, yyw, yysymbols, yyphrases, 0);
    yyis_whole = yycount > 0;
    if (!yyis_whole)
        yycount = eland_tokens_name(yyp, yyw, yysymbols, yyphrases, 1);
    if (yycount == 0)
        yycount = yyphrases;
    for (yyi = 0; yyi < yycount; yyi++) {
        if (yyi == 0)
            eland_say(yys, ", expected ");
        else
            eland_say(yys, yyi + 1 < yycount ? ", " : " or ");
        eland_say(yys, yyw->yyname(yysymbols[yyi]));
    }
    if (yycount > 0 && !yyis_whole)
        eland_say(yys, ", among others");
}

ELAND_PRIVATE int eland_phrase_of(const eland_parser *yyp, const eland_wording *yyw, int yytoken)
{
    eland_takers_find(yyp, yyw->yyscratch);
    return eland_phrase_pick(yyp, yyw, yyw->yyscratch, yytoken);
}

ELAND_PRIVATE void eland_say_construct(const eland_parser *yyp, const eland_wording *yyw,
                                       eland_sentence *yys)
{
    eland_parser yywalk = *yyp;
    for (eland_unwind(&yywalk, 0); yywalk.yytop > 0; eland_pop(&yywalk)) {
        const eland_index yyconstruct = yyw->yymarks[eland_top(&yywalk)].yyconstruct;
        if (yyconstruct) {
            eland_say(yys, " in ");
            eland_say(yys, yyw->yyname((int)yyconstruct));
            return;
        }
    }
}

static void eland_say_number(eland_sentence *yys, long yynumber)
{
    char yydigits[3 * sizeof yynumber + 2];
    char *yyat = yydigits + sizeof yydigits - 1;
    unsigned long yyrest = yynumber < 0 ? 0 - (unsigned long)yynumber : (unsigned long)yynumber;
    *yyat = '\0';
    do
        *--yyat = (char)('0' + yyrest % 10);
    while ((yyrest /= 10) != 0);
    if (yynumber < 0)
        *--yyat = '-';
    eland_say(yys, yyat);
}

/* The index of the innermost bracket on the stack that is not closed, or 0. */
static ptrdiff_t eland_open_bracket(const eland_parser *yyp, const eland_wording *yyw,
                                    int *yyopener)
{
    eland_parser yywalk = *yyp;
    int yyclosed = 0;
    for (eland_unwind(&yywalk, 0); yywalk.yytop > 0; eland_pop(&yywalk)) {
        const int yysymbol = (int)yyw->yymarks[eland_top(&yywalk)].yysymbol;
        if (yysymbol >= ELAND_LANGUAGE(yyp)->yytoken_count || !yyw->yyclosers[yysymbol])
            continue;
        yyclosed += (int)yyw->yyclosers[yysymbol] == yysymbol ? 1 : -1;
        if (yyclosed < 0) {
            *yyopener = yysymbol;
            return yywalk.yytop;
        }
    }
    return 0;
}

ELAND_PRIVATE void eland_say_bracket(const eland_parser *yyp, const eland_wording *yyw,
                                     eland_sentence *yys)
{
    const eland_repair *const yyrepair = &yyp->yyrepair;
    const int yytoken = eland_lookahead(yyp);
    int yyopener = 0;
    const ptrdiff_t yyindex = eland_open_bracket(yyp, yyw, &yyopener);
    const int yycloser = (int)yyw->yyclosers[yyopener];
    int yyis_due = 0;
    int yyi;
    long yyline = 0;
    long yycolumn = 0;
    if (yyindex == 0 || !yyw->yywhere || !yyw->yywhere(yyp, yyindex, &yyline, &yycolumn))
        return;

    /* Any error is within some bracket; it is worth a word if it could be the cause. */
    for (yyi = 0; yyi < yyrepair->yycount; yyi++)
        yyis_due |= yyrepair->yyedits[yyi] == yycloser;
    if (yyrepair->yycount == 0)
        yyis_due = yytoken == ELAND_END || ELAND_METHOD(yyp, expects)(yyp, yycloser);
    if (!yyis_due)
        return;
    eland_say(yys, "; the ");
    eland_say(yys, yyw->yyname(yyopener));
    eland_say(yys, " at line ");
    eland_say_number(yys, yyline);
    eland_say(yys, ", column ");
    eland_say_number(yys, yycolumn);
    eland_say(yys, " is not closed");
}
