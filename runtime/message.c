/* What the parser expected, and the message that says so. */
#include "driver.h"

/* A longer list would not help the reader, so none is given. */
enum { ELAND_MOST_LISTED = 4 };

ELAND_API int eland_expected(const eland_parser *yyp, int yyfrom)
{
    for (; yyfrom < ELAND_LANGUAGE(yyp)->yytoken_count; yyfrom++)
        if (yyfrom != ELAND_ERROR_TOKEN && yyp->yymethod->yyexpects(yyp, yyfrom))
            return yyfrom;
    return -1;
}

static char *eland_append(char *yyat, const char *yylast, const char *yywords)
{
    while (yyat < yylast && *yywords)
        *yyat++ = *yywords++;
    *yyat = '\0';
    return yyat;
}

ELAND_API void eland_message(const eland_parser *yyp, const char *(*yyname)(int), char *yybuffer,
                             size_t yysize)
{
    const char *const yylast = yybuffer + yysize - 1;
    const int yytoken = eland_lookahead(yyp);
    int yylisted[ELAND_MOST_LISTED];
    int yycount = 0;
    int yyi;
    yybuffer = eland_append(yybuffer, yylast, "syntax error");
    if (yytoken == ELAND_EMPTY)
        return;
    yybuffer = eland_append(yybuffer, yylast, ", unexpected ");
    yybuffer = eland_append(yybuffer, yylast, yyname(yytoken));

    for (yyi = eland_expected(yyp, 0); yyi >= 0; yyi = eland_expected(yyp, yyi + 1)) {
        if (yycount == ELAND_MOST_LISTED)
            return;
        yylisted[yycount++] = yyi;
    }
    for (yyi = 0; yyi < yycount; yyi++) {
        yybuffer = eland_append(yybuffer, yylast, yyi == 0 ? ", expecting " : " or ");
        yybuffer = eland_append(yybuffer, yylast, yyname(yylisted[yyi]));
    }
}
