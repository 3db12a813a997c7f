/* What was expected, and the message that says so. */

#if YYE_WITH_EXPECTED
enum { YYENOMEM = -2 };

/* Lists the expected tokens, or only counts them if there is no array. Returns 0 if they do not
 * fit. */
static YYE_UNUSED int yye_list_expected(const yye_state *yye_self, yysymbol_kind_t yye_tokens[],
                                        int yye_room)
{
    int yye_n = 0;
    int yye_token;
#if YYE_WITH_EXPECTED_BY_STATE
    const eland_index *yye_list =
        yye_lists + eland_state_mark(&yye_language, &yye_self->yye_core, yye_marks)->yylists;
    for (; (yye_token = YYE_INT(*yye_list) - 1) >= 0; yye_list++) {
#else
    for (yye_token = 0; (yye_token = eland_expected(&yye_self->yye_core, yye_token)) >= 0;
         yye_token++) {
#endif
        if (yye_tokens && yye_n == yye_room)
            return 0;
        if (yye_tokens)
            yye_tokens[yye_n] = YYE_KIND(yye_token);
        yye_n++;
    }
    if (yye_tokens && yye_n == 0 && yye_room > 0)
        yye_tokens[0] = YYE_KIND(ELAND_EMPTY);
    return yye_n;
}

#if YYE_WITH_PUSH
static YYE_UNUSED int yypstate_expected_tokens(yypstate *yyps, yysymbol_kind_t yye_tokens[],
                                               int yye_room)
{
#if YYE_WITH_LIBRARY
    if (!yyps->yye_core.yymethod)
        return 0;
#endif
    return yye_list_expected(yyps, yye_tokens, yye_room);
}

#endif
#endif
#if YYE_WITH_CLASS && YYE_WITH_BISON_MESSAGES
typedef yye_class::context yypcontext_t;
#define yypcontext_token(yye_context) (yye_context)->token()
#define yypcontext_expected_tokens(yye_context, yye_tokens, yye_room)                              \
    (yye_context)->expected_tokens(yye_tokens, yye_room)

#elif YYE_WITH_CLASS
#elif YYE_WITH_CUSTOM_ERRORS || YYE_WITH_BISON_MESSAGES
typedef struct {
    const yye_state *yye_self;
    yysymbol_kind_t yytoken;
#if YYE_WITH_LOCATIONS
    yye_location *yylloc;
#endif
} yypcontext_t;

static YYE_UNUSED int yypcontext_expected_tokens(const yypcontext_t *yye_context,
                                                 yysymbol_kind_t yye_tokens[], int yye_room)
{
    return yye_list_expected(yye_context->yye_self, yye_tokens, yye_room);
}

static YYE_UNUSED yysymbol_kind_t yypcontext_token(const yypcontext_t *yye_context)
{
    return yye_context->yytoken;
}

#endif
#if YYE_WITH_CUSTOM_ERRORS && !YYE_WITH_CLASS
#if YYE_WITH_LOCATIONS
static YYE_UNUSED yye_location *yypcontext_location(const yypcontext_t *yye_context)
{
    return yye_context->yylloc;
}

#endif
static int yyreport_syntax_error(const yypcontext_t *yye_context YYE_MORE_FORMALS);
#elif YYE_WITH_BISON_MESSAGES
#ifndef yystrlen
static YYPTRDIFF_T yystrlen(const char *yye_text)
{
    YYPTRDIFF_T yye_n = 0;
    while (yye_text[yye_n])
        yye_n++;
    return yye_n;
}
#endif

#ifndef yystpcpy
static YYE_UNUSED char *yystpcpy(char *yye_to, const char *yye_text)
{
    while ((*yye_to = *yye_text++) != '\0')
        yye_to++;
    return yye_to;
}
#endif

/* YYE_SPELL gives the length of a token's name in a message, and writes it unless told null. */
#if YYE_WITH_VERBOSE_ERRORS
#ifndef yytnamerr
/* An alias loses its quotes, unless they keep it from being misread. */
static YYPTRDIFF_T yytnamerr(char *yye_to, const char *yye_name)
{
    YYPTRDIFF_T yye_n = 0;
    const char *yye_at = yye_name + 1;
    for (; *yye_name == '"' && *yye_at != '\'' && *yye_at != ','; yye_at++) {
        if (*yye_at == '\\' && *++yye_at != '\\')
            break;
        if (yye_to)
            yye_to[yye_n] = *yye_at == '"' ? '\0' : *yye_at;
        if (*yye_at == '"')
            return yye_n;
        yye_n++;
    }
    if (yye_to)
        yystpcpy(yye_to, yye_name);
    return yystrlen(yye_name);
}
#endif
#define YYE_SPELL(yye_to, yye_kind) yytnamerr(yye_to, yytname[yye_kind])
#else
static YYPTRDIFF_T yye_spell(char *yye_to, const char *yye_name)
{
    if (yye_to)
        yystpcpy(yye_to, yye_name);
    return yystrlen(yye_name);
}
#define YYE_SPELL(yye_to, yye_kind) yye_spell(yye_to, yysymbol_name(yye_kind))
#endif

/* Returns how many bytes the message takes, and writes it if it has that room. Every name is
 * measured before any is written, which an author's yytnamerr may count on. */
static YYE_COLD YYPTRDIFF_T yye_compose(const yypcontext_t *yye_context, char *yye_to,
                                        YYPTRDIFF_T yye_room)
{
    const char *yye_format = YY_("syntax error");
    yysymbol_kind_t yye_tokens[5];
    YYPTRDIFF_T yye_bytes;
    int yye_n = 0;
    int yye_i;
    yye_tokens[0] = yypcontext_token(yye_context);
    if (yye_tokens[0] != YYE_KIND(ELAND_EMPTY))
        yye_n = 1 + yypcontext_expected_tokens(yye_context, yye_tokens + 1, 4);
    if (yye_n == 1)
        yye_format = YY_("syntax error, unexpected %s");
    if (yye_n == 2)
        yye_format = YY_("syntax error, unexpected %s, expecting %s");
    if (yye_n == 3)
        yye_format = YY_("syntax error, unexpected %s, expecting %s or %s");
    if (yye_n == 4)
        yye_format = YY_("syntax error, unexpected %s, expecting %s or %s or %s");
    if (yye_n == 5)
        yye_format = YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");

    yye_bytes = yystrlen(yye_format) - 2 * yye_n + 1;
    for (yye_i = 0; yye_i < yye_n; yye_i++) {
        const YYPTRDIFF_T yye_length = YYE_SPELL(YY_NULLPTR, yye_tokens[yye_i]);
        yye_bytes += yye_length;
    }
    if (yye_bytes > yye_room)
        return yye_bytes;
    for (yye_i = 0; (*yye_to = *yye_format) != '\0'; yye_format++) {
        if (yye_format[0] == '%' && yye_format[1] == 's' && yye_i < yye_n) {
            yye_to += YYE_SPELL(yye_to, yye_tokens[yye_i]);
            yye_i++;
            yye_format++;
        } else {
            yye_to++;
        }
    }
    return yye_bytes;
}
#elif YYE_WITH_RICH_ERRORS
#if YYE_WITH_LOCATIONS
/* Only the standard YYLLOC_DEFAULT proves that a location has these members. */
#if YYE_WITH_CLASS
#ifdef YYE_HAS_POSITIONS
#define YYE_FIRST_LINE begin.line
#define YYE_FIRST_COLUMN begin.column
#endif
#else
#if YYE_PLAIN_LOCATIONS || defined YYE_TRIVIAL_LOCATION_TYPE
#define YYE_FIRST_LINE first_line
#define YYE_FIRST_COLUMN first_column
#endif
#endif
static int yye_start_of(const yye_location *yye_at, long *yye_line, long *yye_column)
{
#ifdef YYE_FIRST_LINE
    *yye_line = YY_CAST(long, yye_at->YYE_FIRST_LINE);
    *yye_column = YY_CAST(long, yye_at->YYE_FIRST_COLUMN);
    return 1;
#else
    (void)yye_at, (void)yye_line, (void)yye_column;
    return 0;
#endif
}

#if YYE_WITH_REPAIR
/* An inserted bracket has another token's location, so a message must not point at it. None is
 * taken for the input's own unless it starts after the last one that was inserted. */
static int yye_is_after_inserted(const yye_state *yye_self, long yye_line, long yye_column)
{
    return yye_line != yye_self->yye_inserted_line ? yye_line > yye_self->yye_inserted_line
                                                   : yye_column > yye_self->yye_inserted_column;
}

static YYE_COLD void yye_note_insertion(yye_state *yye_self, int yye_token,
                                        const yye_location *yye_at)
{
    const int yye_closer = YYE_INT(yye_closers[yye_token]);
    long yye_line = 0;
    long yye_column = 0;
    if (yye_closer && yye_closer != yye_token && yye_start_of(yye_at, &yye_line, &yye_column) &&
        yye_is_after_inserted(yye_self, yye_line, yye_column)) {
        yye_self->yye_inserted_line = yye_line;
        yye_self->yye_inserted_column = yye_column;
    }
}

#endif
#endif
static int yye_where(const eland_parser *yye_core, yye_count yye_index, long *yye_line,
                     long *yye_column)
{
#if YYE_WITH_LOCATIONS
    const yye_state *const yye_self = YY_REINTERPRET_CAST(const yye_state *, yye_core);
    if (!yye_start_of(&yye_self->yye_locations[yye_index], yye_line, yye_column))
        return 0;
#if YYE_WITH_REPAIR
    return yye_is_after_inserted(yye_self, *yye_line, *yye_column);
#else
    return 1;
#endif
#else
    (void)yye_core, (void)yye_index, (void)yye_line, (void)yye_column;
    return 0;
#endif
}

static YYE_COLD void yye_compose(const yye_state *yye_self, char *yye_to)
{
    int yye_scratch[YYNTOKENS];
    const eland_wording yye_wording = {yye_message_name, yye_marks,   yye_lists, yye_firsts,
                                       yye_closers,      yye_scratch, yye_where};
    eland_message(&yye_self->yye_core, &yye_wording, yye_to, YYE_MESSAGE_SIZE);
}
#elif YYE_WITH_OWN_MESSAGES
static YYE_COLD void yye_compose(const yye_state *yye_self, char *yye_to)
{
    static const eland_wording yye_wording = {yye_message_name, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR,
                                              YY_NULLPTR,       YY_NULLPTR, YY_NULLPTR};
    eland_message(&yye_self->yye_core, &yye_wording, yye_to, YYE_MESSAGE_SIZE);
}
#endif
