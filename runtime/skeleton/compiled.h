/* What the compiled code for the grammar is written in, whether as functions or as sections of
 * yyparse. It does only what is common: for anything else it stops, at a numbered step of the
 * tables, and the driver goes on from there. It keeps a copy of yychar in `yye_token`. */

/* Only the driver calls a yylex that is a macro with statements in it, which may jump or have
 * static variables, or one that meddles with recovery. */
#define YYE_QUOTE(yye_text) #yye_text
#define YYE_EXPANSION(yye_text) YYE_QUOTE(yye_text)
#if defined __GNUC__
#define YYE_HAS_ANY_OF(yye_text, yye_marks) (yye_text)[__builtin_strcspn(yye_text, yye_marks)]
#define YYE_HAS_ALL_OF __builtin_strstr
#else
static int YYE_HAS_ANY_OF(const char *yye_text, const char *yye_marks)
{
    const char *yye_mark = "";
    for (; *yye_text && !*yye_mark; yye_text++)
        for (yye_mark = yye_marks; *yye_mark && *yye_mark != *yye_text;)
            yye_mark++;
    return *yye_mark;
}
static int YYE_HAS_ALL_OF(const char *yye_text, const char *yye_word)
{
    int yye_i = 0;
    for (; *yye_text && yye_word[yye_i]; yye_text++)
        for (yye_i = 0; yye_word[yye_i] && yye_word[yye_i] == yye_text[yye_i];)
            yye_i++;
    return !yye_word[yye_i];
}
#endif
static YYE_INLINE int yye_may_run_compiled(void)
{
    return YYE_HAS_CODE & !YYE_HAS_ANY_OF(YYE_EXPANSION((YYE_CALL_YYLEX)), "{;%") &
           !YYE_HAS_ALL_OF(YYE_EXPANSION((YYE_CALL_YYLEX)), "yyerrstatus");
}

/* The driver enters at a step only if the code there agrees that it has a lookahead, or has none.
 */
#define YYE_BEFORE_TOKEN(yye_number) (2 * (yye_number))
#define YYE_AT_TOKEN(yye_number) (2 * (yye_number) + 1)
#define YYE_ENTRY (2 * yye_step + (yye_token != ELAND_EMPTY))

/* Compilers take a test for equality to be unlikely, and make a jump table of several. */
#if defined __has_builtin
#if __has_builtin(__builtin_expect_with_probability)
#define YYE_MAYBE(yye_test) __builtin_expect_with_probability(yye_test, 1, 0.3)
#endif
#endif
#ifndef YYE_MAYBE
#define YYE_MAYBE(yye_test) yye_test
#endif

#define YYE_EXPECT(yye_test, yye_number)                                                           \
    if (YYE_RARE(!(yye_test)))                                                                     \
    YYE_STOP(yye_number)

/* The lookahead's symbol, if its code is not special. */
#if YYE_WITH_CLASS
#define YYE_SYMBOL                                                                                 \
    (YYE_RARE(YY_CAST(unsigned, yye_token) > YYMAXUTOK) ? 2U : YY_CAST(unsigned, yye_token))
#else
#define YYE_SYMBOL                                                                                 \
    (YYE_RARE(YY_CAST(unsigned, yye_token) > YYMAXUTOK) ? 2U : 0U + yye_symbols[yye_token])
#endif
#define YYE_IS_IN(yye_set)                                                                         \
    ((yye_sets[(yye_set) / 8 * YYNTOKENS + YYE_SYMBOL] & 1 << (yye_set) % 8) != 0)

/* Whether the code is negative or the error token's, in one test. Neither may be taken for just
 * another token that a step has no case for. */
#define YYE_IS_SPECIAL YYE_RARE((YY_CAST(unsigned, yye_token) ^ YYE_ERROR_CODE) - 1 >= ~0U / 2)

#if YYE_WITH_FATES
#define YYE_MISFITS(yye_number)                                                                    \
    (YYE_IS_SPECIAL || YYE_RARE(!yye_fits(yye_number, yye_call, YYE_SYMBOL)))

#endif
#define YYE_IS_FULL(yye_top)                                                                       \
    ((yye_top) >= yye_self->yye_value_limit || yye_call >= yye_self->yye_call_limit)

#define YYE_STOP(yye_number)                                                                       \
    do {                                                                                           \
        yye_step = (yye_number);                                                                   \
        goto yye_stop;                                                                             \
    } while (0)

#if YYE_WITH_PEEKS || YYE_WITH_GUARDS
#define YYE_NEXT_TOKEN()                                                                           \
    if (yye_self->yye_queue_length > 0)                                                            \
        yychar = YYE_DEQUEUE();                                                                    \
    else                                                                                           \
        YYE_SCAN()
#else
#define YYE_NEXT_TOKEN YYE_SCAN
#endif
#if YYE_WITH_PEEKS

/* Gives the code of the token so far past the lookahead. A decision looks at the tokens in order,
 * so at most this one has yet to be read. */
#define YYE_PEEK(yye_distance, yye_number)                                                         \
    (yye_self->yye_queue_length < (yye_distance)                                                   \
         ? (void)(YYE_ENQUEUE(YYE_FRONT), YYE_RECALL_LAST(), YYE_BEFORE_READ(yye_number),          \
                  YYE_SCAN(), YYE_ENQUEUE(YYE_BACK), yychar = YYE_DEQUEUE())                       \
         : (void)0,                                                                                \
     yye_queued(yye_self, (yye_distance)-1)->yye_code)
#endif

#define YYE_READ(yye_number)                                                                       \
    YYE_NOTE_READ(yye_number);                                                                     \
    YYE_BEFORE_READ(yye_number);                                                                   \
    YYE_NEXT_TOKEN();                                                                              \
    yye_token = yychar;                                                                            \
    if (YYE_IS_TRACING)                                                                            \
    YYE_STOP(yye_number)

/* Whether the step looks at the lookahead before it does anything but call. */
static YYE_INLINE int yye_needs_token(int yye_step)
{
    const eland_step *yye_first = &yye_steps[yye_step];
    while (eland_is_call(yye_first))
        yye_first = &yye_steps[yye_first->yyoperand];
    return yye_first->yyoperation <= ELAND_MATCH;
}
