/* The tokens that wait while a repair is sought, each with its value and location. */

static int yye_scan(eland_parser *yycore);
static void yye_discard(eland_parser *yycore, enum eland_reason yyreason, int yysymbol,
                        ptrdiff_t yyindex);

/* Room is kept before the first, for tokens to be inserted. */
enum { YYE_FRONT_ROOM = ELAND_REPAIR_LENGTH + 1, YYE_FIRST_WAITING = 128 };

static void yye_put_aside(yye_state *yyself, struct yye_waiting *yytoken)
{
    yytoken->yycode = yychar;
    yytoken->yyis_new = 1;
    yytoken->yyis_inserted = yyself->yyholds_inserted;
    yytoken->yyvalue = yylval;
#if YYE_WITH_LOCATIONS
    yytoken->yylocation = yylloc;
#endif
    yychar = ELAND_EMPTY;
}

static void yye_take_up(yye_state *yyself, const struct yye_waiting *yytoken)
{
    yychar = yytoken->yycode;
    yylval = yytoken->yyvalue;
#if YYE_WITH_LOCATIONS
    yylloc = yytoken->yylocation;
#endif
    yyself->yyholds_inserted = yytoken->yyis_inserted;
}

static void yye_release_waiting(yye_state *yyself)
{
    int yyi;
    for (yyi = 0; yyi < yyself->yywaiting_capacity; yyi++)
        YYE_DESTROY(yye_waiting, &yyself->yywaiting[yyi]);
    if (yyself->yywaiting)
        yye_release(&yyself->yycore, yyself->yywaiting);
}

/* Makes sure of room at both ends. Returns 0 if it cannot. */
static int yye_make_waiting_room(yye_state *yyself)
{
    const int yycount = yyself->yywaiting_end - yyself->yywaiting_first;
    const int yycapacity = YYE_FIRST_WAITING + 2 * yycount;
    struct yye_waiting *yynew;
    int yyi;
    if (yyself->yywaiting_first >= YYE_FRONT_ROOM &&
        yyself->yywaiting_end < yyself->yywaiting_capacity)
        return 1;
    yynew = (struct yye_waiting *)yye_allocate_array(&yyself->yycore, yycapacity, sizeof *yynew);
    if (!yynew)
        return 0;
    for (yyi = 0; yyi < yycapacity; yyi++)
        YYE_CONSTRUCT(yye_waiting, &yynew[yyi]);
    for (yyi = 0; yyi < yycount; yyi++)
        yynew[2 * YYE_FRONT_ROOM + yyi] =
            YYE_MOVE(struct yye_waiting, yyself->yywaiting[yyself->yywaiting_first + yyi]);
    yye_release_waiting(yyself);
    yyself->yywaiting = yynew;
    yyself->yywaiting_capacity = yycapacity;
    yyself->yywaiting_first = 2 * YYE_FRONT_ROOM;
    yyself->yywaiting_end = yyself->yywaiting_first + yycount;
    return 1;
}

/* Calls the scanner, which finds yylval and yylloc as it left them. */
static int yye_resume_scanning(yye_state *yyself)
{
    if (yyself->yyis_displaced) {
        yye_take_up(yyself, &yyself->yylast_scanned);
        yychar = ELAND_EMPTY;
    }
    yyself->yyis_displaced = 0;
    return yye_scan(&yyself->yycore);
}

static int yye_read(eland_parser *yycore)
{
    yye_state *const yyself = YYE_STATE(yycore);
    const struct yye_waiting *yytoken;
    if (!YYE_RARE(yyself->yywaiting_first < yyself->yywaiting_end)) {
        const int yyis_read = yye_resume_scanning(yyself);
        yycore->yyhas_advanced |= yychar > 0;
        return yyis_read;
    }
    yytoken = &yyself->yywaiting[yyself->yywaiting_first++];
    yycore->yyhas_advanced |= yytoken->yyis_new;
    yye_take_up(yyself, yytoken);
    return 1;
}

/* Notes what the scanner has just left, before anything else is put there. */
static void yye_displace(yye_state *yyself)
{
    const int yycode = yychar;
    if (!yyself->yyis_displaced)
        yye_put_aside(yyself, &yyself->yylast_scanned);
    yyself->yyis_displaced = 1;
    yychar = yycode;
}

static int yye_look_ahead(eland_parser *yycore, int yyposition, int *yysymbol)
{
    yye_state *const yyself = YYE_STATE(yycore);
    if (yychar != ELAND_EMPTY) {
        if (!yye_make_waiting_room(yyself))
            return ELAND_EXHAUSTED;
        yye_displace(yyself);
        yye_put_aside(yyself, &yyself->yywaiting[--yyself->yywaiting_first]);
        yyself->yywaiting[yyself->yywaiting_first].yyis_new = 0;
    }
    while (yyself->yywaiting_end - yyself->yywaiting_first <= yyposition) {
        struct yye_waiting *yytoken;
        if (!yye_make_waiting_room(yyself))
            return ELAND_EXHAUSTED;
        /* The scanner is not asked again once it has said that the input ends. */
        if (yyself->yywaiting_first < yyself->yywaiting_end &&
            yyself->yywaiting[yyself->yywaiting_end - 1].yycode == 0) {
            *yysymbol = ELAND_END;
            return ELAND_GO_ON;
        }
        if (!yye_resume_scanning(yyself))
            return ELAND_WANTS_TOKEN;
        yye_displace(yyself);
        yytoken = &yyself->yywaiting[yyself->yywaiting_end++];
        yye_put_aside(yyself, yytoken);
        if (yytoken->yycode <= 0)
            yytoken->yycode = yytoken->yyis_new = 0;
    }
    *yysymbol = (int)YYTRANSLATE(yyself->yywaiting[yyself->yywaiting_first + yyposition].yycode);
    return ELAND_GO_ON;
}

static void yye_discard_waiting(yye_state *yyself, const struct yye_waiting *yytoken,
                                enum eland_reason yyreason)
{
    const int yysymbol = (int)YYTRANSLATE(yytoken->yycode);
    yye_take_up(yyself, yytoken);
    yye_discard(&yyself->yycore, yyreason,
                yysymbol == ELAND_ERROR_TOKEN ? (int)ELAND_UNDEFINED : yysymbol,
                ELAND_AT_LOOKAHEAD);
    yychar = ELAND_EMPTY;
}

/* An inserted token has a zeroed value, and the location of the token that it stands before. */
static int yye_edit(eland_parser *yycore, const int *yyedits, int yycount)
{
    yye_state *const yyself = YYE_STATE(yycore);
    int yyto;
    int yyi;
    if (!yye_make_waiting_room(yyself))
        return 0;
    /* The result is written in the room before the first token, and then moved up to the rest. */
    yyto = yyself->yywaiting_first - ELAND_REPAIR_LENGTH;
    for (yyi = 0; yyi < yycount; yyi++) {
        struct yye_waiting *const yynext = &yyself->yywaiting[yyself->yywaiting_first];
        yyself->yywaiting_first += yyedits[yyi] < 0;
        if (yyedits[yyi] == ELAND_DELETE) {
            yye_discard_waiting(yyself, yynext, ELAND_DROPPED);
            continue;
        }
        yyself->yywaiting[yyto] = *yynext;
        if (yyedits[yyi] >= 0) {
            yyself->yywaiting[yyto].yycode = yye_codes[yyedits[yyi]];
            yyself->yywaiting[yyto].yyvalue = yye_no_value;
            yyself->yywaiting[yyto].yyis_new = 0;
            yyself->yywaiting[yyto].yyis_inserted = 1;
        }
        yyto++;
    }
    for (yyi = 0; yyi < yycount; yyi++)
        if (yyedits[yyi] != ELAND_DELETE)
            yyself->yywaiting[--yyself->yywaiting_first] = yyself->yywaiting[--yyto];
    return 1;
}

/* Reports the error with the refused token as the lookahead. */
static int yye_report_refused(eland_parser *yycore)
{
    yye_state *const yyself = YYE_STATE(yycore);
    int yyresult;
    yye_take_up(yyself, &yyself->yywaiting[yyself->yywaiting_first]);
    yyresult = yye_report(yycore, ELAND_REJECTED);
    yychar = ELAND_EMPTY;
    return yyresult;
}

/* At the end of a parse, however it ends: the author has no way to reach these tokens. */
static void yye_discard_queue(yye_state *yyself)
{
    const int yycode = yychar;
    while (yyself->yywaiting_first < yyself->yywaiting_end)
        yye_discard_waiting(yyself, &yyself->yywaiting[yyself->yywaiting_first++], ELAND_LEFT_OVER);
    yychar = yycode;
}

static const eland_mender yye_mender = {yye_has_value, yye_look_ahead, yye_edit,
                                        yye_report_refused};
