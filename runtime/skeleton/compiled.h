/* What the compiled code for the grammar is written in, whether as functions or as sections of
 * yyparse. It does only what is common: for anything else it stops, at a numbered step of the
 * tables, and the driver goes on from there. The lookahead is in `yye_token`, and yychar is brought
 * up to date only for the author's code. */

/* Where yylex is a macro with statements in it, only the driver calls it: they may jump, or have
 * static variables. */
#define YYE_QUOTE(yye_text) #yye_text
#define YYE_EXPANSION(yye_text) YYE_QUOTE(yye_text)
#if defined __GNUC__
#define YYE_HAS_STATEMENTS(yye_text) __builtin_strpbrk(yye_text, "{;%")
#else
static int YYE_HAS_STATEMENTS(const char *yye_text)
{
    while (*yye_text && *yye_text != '{' && *yye_text != ';' && *yye_text != '%')
        yye_text++;
    return *yye_text;
}
#endif
static YYE_INLINE int yye_may_run_compiled(void)
{
    return (YYE_IS_QUICK) & !YYE_HAS_STATEMENTS(YYE_EXPANSION((YYE_CALL_YYLEX)));
}

/* What the code for a call takes for granted about the lookahead. */
enum yye_held { YYE_NO_TOKEN = 1, YYE_TOKEN = 2, YYE_EITHER = 3 };
#define YYE_HOLDS(yye_wanted) ((yye_wanted) & (yye_token == ELAND_EMPTY ? YYE_NO_TOKEN : YYE_TOKEN))

/* Whether the code is negative or the error token's, in one test. Neither may be taken for just
 * another token that a step has no case for. */
#define YYE_IS_SPECIAL YYE_RARE((YY_CAST(unsigned, yye_token) ^ YYE_ERROR_CODE) - 1 >= ~0U / 2)

#define YYE_IS_DEEP                                                                                \
    YYE_RARE(yyvsp >= yye_self->yye_value_limit || yye_call >= yye_self->yye_call_limit)

#define YYE_READ(yye_number)                                                                       \
    do {                                                                                           \
        YYE_NOTE_READ(yye_number);                                                                 \
        yychar = ELAND_EMPTY;                                                                      \
        YYE_SCAN(yye_number);                                                                      \
    } while (0)

#define YYE_SHIFT() (*++yyvsp = yylval, YYE_LOCATED(*++yylsp = yylloc), yye_token = ELAND_EMPTY)

/* Reduces by a rule that has no action. */
#if YYE_WITH_LOCATIONS
#if YYE_PLAIN_LOCATIONS
#define YYE_JOIN_LOCATIONS(yye_n)                                                                  \
    do {                                                                                           \
        YYLLOC_DEFAULT(yyloc, (yylsp - (yye_n)), yye_n);                                           \
        *(yylsp += 1 - (yye_n)) = yyloc;                                                           \
    } while (0)
#else
#define YYE_JOIN_LOCATIONS(yye_n) ((void)0) /* never reached */
#endif
#endif
#define YYE_JOIN(yye_n)                                                                            \
    do {                                                                                           \
        YYE_LOCATED(YYE_JOIN_LOCATIONS(yye_n));                                                    \
        yyvsp += 1 - (yye_n);                                                                      \
        if ((yye_n) == 0)                                                                          \
            yye_clear(yyvsp);                                                                      \
    } while (0)
