/* The parser as C functions, one for each nonterminal and set of tokens that may continue it.
 *
 * A function finds its values from yyvsp[1] up, and leaves its result there. It takes and returns
 * the lookahead, or ELAND_EMPTY; yychar is brought up to date only for an action. For anything out
 * of the ordinary it notes its step for the driver and returns YYE_STOPPED, and its callers do the
 * same in turn. In the macros, `yyn` counts values and `yystep` says where the function is. */

enum { YYE_STOPPED = ELAND_EMPTY - 1 };

static YYE_COLD int yye_stop(yye_state *yyself, yye_value *yyvsp, int yystep, int yytoken)
{
    yyself->yycore.yytop = yyvsp - yyself->yyvalues;
    yyself->yycore.yystep = yystep;
    yychar = yytoken;
    return YYE_STOPPED;
}

/* The same where a token has been read, so that even ELAND_EMPTY means the end of the input. */
static YYE_COLD int yye_stop_at_token(yye_state *yyself, yye_value *yyvsp, int yystep, int yytoken)
{
    return yye_stop(yyself, yyvsp, yystep, yytoken < 0 ? 0 : yytoken);
}

static YYE_COLD int yye_stop_at_action(yye_state *yyself, yye_value *yyvsp, int yystep,
                                       int yyoutcome)
{
    yyself->yycore.yyoutcome = yyoutcome == ELAND_GO_ON ? (int)ELAND_NEW_LOOKAHEAD : yyoutcome;
    return yye_stop(yyself, yyvsp, yystep, yychar);
}

#if YYE_WITH_TRACKED_READS
/* To say what was expected, the runtime needs the calls as they were when the token was read. So
 * they are on its stack all along. */
#define YYE_PARAMETERS YYE_PLACE, eland_index *yycall, int yytoken
#define YYE_PASS(yyn, yycalls) YYE_ABOVE(yyn), yycall + (yycalls), yytoken
#define YYE_PROLOGUE YYE_USE_PLACE, (void)yycall, (void)yytoken
#define YYE_KEEP_CALLS()                                                                           \
    (YYE_RARE(yycall < yyself->yycore.yyintact) ? eland_keep_calls(&yyself->yycore, yycall)        \
                                                : (void)0)
#define YYE_BEFORE_CALL(yystep) *yycall = (yystep)
#define YYE_STOP_IN_CALL(yystep) YYE_STOPPED
#define YYE_LEAVE(yystop) (yyself->yycore.yycall = yycall, yystop)
#define YYE_READ(yystep)                                                                           \
    (yyself->yycore.yyread_step = (yystep),                                                        \
     yyself->yycore.yyread_call = yyself->yycore.yyintact = yycall, yytoken = yye_lex(yyself))
#else
/* The calls get onto the runtime's stack only after a stop, the innermost first. */
static YYE_COLD int yye_stop_in_call(yye_state *yyself, int yystep)
{
    *yyself->yycore.yycall++ = (eland_index)yystep;
    return YYE_STOPPED;
}

static YYE_COLD void yye_reverse(eland_index *yyfirst, eland_index *yyend)
{
    for (; yyfirst < --yyend; yyfirst++) {
        const eland_index yykept = *yyfirst;
        *yyfirst = *yyend;
        *yyend = yykept;
    }
}

#define YYE_PARAMETERS YYE_PLACE, int yytoken
#define YYE_PASS(yyn, yycalls) YYE_ABOVE(yyn), yytoken
#define YYE_PROLOGUE YYE_USE_PLACE, (void)yytoken
#define YYE_BEFORE_CALL(yystep) (void)0
#define YYE_STOP_IN_CALL(yystep) yye_stop_in_call(yyself, yystep)
#define YYE_LEAVE(yystop) yystop
#define YYE_READ(yystep) (yytoken = yye_lex(yyself))
#endif

#define YYE_FUNCTION(yyname) static int yyname(YYE_PARAMETERS)
#define YYE_STOP(yyn, yystep) YYE_LEAVE(yye_stop(yyself, yyvsp + (yyn), yystep, yytoken))
#define YYE_STOP_AT_TOKEN(yyn, yystep)                                                             \
    YYE_LEAVE(yye_stop_at_token(yyself, yyvsp + (yyn), yystep, yytoken))

/* Every cycle of calls pushes a value, so counting values bounds the native stack if frames are
 * small. They are under an optimising gcc, unless values are large. Elsewhere a frame may hold a
 * `$$` for each rule, or the arrays of inlined actions, so the stack is measured too. */
#if defined __GNUC__ && defined __OPTIMIZE__ && !defined __clang__
#if YYE_WITH_LOCATIONS
#define YYE_MEASURES (sizeof(yye_value) + sizeof(yye_location) > 96)
#else
#define YYE_MEASURES (sizeof(yye_value) > 96)
#endif
#else
#define YYE_MEASURES 1
#endif
#if defined __GNUC__
#define YYE_FRAME ((size_t)__builtin_frame_address(0))
#else
#define YYE_FRAME ((size_t)&yytoken)
#endif
enum { YYE_FRAME_BYTES = 16384 }; /* in either direction */
#define YYE_IS_DEEP(yyn)                                                                           \
    YYE_RARE(yyvsp + (yyn) > yyself->yyvalue_limit ||                                              \
             (YYE_MEASURES && YYE_FRAME - yyself->yyleast_frame > 2 * YYE_FRAME_BYTES))

/* Whether the code is negative or the error token's, in one test. Neither may be taken for just
 * another token that a step has no case for. */
#define YYE_IS_SPECIAL YYE_RARE(((unsigned)yytoken ^ YYE_ERROR_CODE) - 1 >= ~0U / 2)

/* Take the token: YYE_SKIP if nothing can ever look at its value. */
#if YYE_WITH_LOCATIONS
#define YYE_SKIP(yyn) (yylsp[yyn] = yylloc, yytoken = ELAND_EMPTY)
#else
#define YYE_SKIP(yyn) (yytoken = ELAND_EMPTY)
#endif
#define YYE_SHIFT(yyn) (yyvsp[yyn] = yylval, YYE_SKIP(yyn))

/* Reduce the top `yycount` of `yyn` values, with an action or without. */
#define YYE_REDUCE(yyaction, yycount, yyn, yystep)                                                 \
    do {                                                                                           \
        int yyoutcome;                                                                             \
        yychar = yytoken;                                                                          \
        {                                                                                          \
            YYE_PREPARE(yyn, yycount);                                                             \
            int yyis_as_it_was;                                                                    \
            yyoutcome = yyaction(YYE_PREPARED(yyn));                                               \
            yyis_as_it_was = yychar == yytoken;                                                    \
            if (!YYE_RARE(yyoutcome != ELAND_GO_ON)) {                                             \
                YYE_STORE(yyn, yycount);                                                           \
            }                                                                                      \
            if (YYE_RARE(yyoutcome != ELAND_GO_ON || !yyis_as_it_was))                             \
                return YYE_LEAVE(yye_stop_at_action(yyself, yyvsp + (yyn), yystep, yyoutcome));    \
        }                                                                                          \
    } while (0)

#define YYE_JOIN(yycount, yyn)                                                                     \
    do {                                                                                           \
        YYE_LOCATE(yyn, yycount);                                                                  \
        YYE_STORE_LOCATION(yyn, yycount);                                                          \
        if ((yycount) == 0)                                                                        \
            yyvsp[(yyn) + 1] = yye_no_value;                                                       \
    } while (0)

#define YYE_CALL(yyfunction, yyn, yystep)                                                          \
    do {                                                                                           \
        YYE_BEFORE_CALL(yystep);                                                                   \
        yytoken = yyfunction(YYE_PASS(yyn, 1));                                                    \
        if (YYE_RARE(yytoken == YYE_STOPPED))                                                      \
            return YYE_STOP_IN_CALL(yystep);                                                       \
    } while (0)

#define YYE_CONTINUE_IN(yyfunction) yyfunction(YYE_PASS(0, 0))

/* What a function takes for granted about the lookahead. */
enum yye_premise { YYE_NO_TOKEN = 1, YYE_TOKEN = 2, YYE_EITHER = 3, YYE_READS_FIRST = 4 };

/* Calls a function for the driver, with `yyn` of the values on the stack. */
static YYE_NOINLINE int yye_enter(yye_state *yyself, int (*yyfunction)(YYE_PARAMETERS), int yyn,
                                  enum yye_premise yypremise)
{
    eland_index *const yycall = yyself->yycore.yycall;
    const ptrdiff_t yytop = yyself->yycore.yytop;
    const ptrdiff_t yyroom = yyself->yycore.yycapacity - yytop - YYE_FUNCTION_VALUES - 2;
    yye_value *const yyvsp = yyself->yyvalues + yytop - yyn;
#if YYE_WITH_LOCATIONS
    yye_location *const yylsp = yyself->yylocations + yytop - yyn;
#endif
    int yytoken = yychar;
    if (YYE_IS_TRACING || !(YYE_FUNCTIONS_APPLY))
        return 1;
#if YYE_WITH_REPAIR
    if (yyself->yyis_displaced || yyself->yycore.yyis_mute)
        return 1;
#endif
    if (yytoken == ELAND_EMPTY && yypremise == YYE_READS_FIRST) {
        YYE_READ(yyself->yycore.yystep);
        yychar = yytoken = yytoken < 0 ? 0 : yytoken;
    }
    if (yytoken == ELAND_EMPTY ? !(yypremise & YYE_NO_TOKEN)
                               : yypremise == YYE_NO_TOKEN || YYE_IS_SPECIAL)
        return 1;
#if YYE_WITH_TRACKED_READS
    if (yytoken != ELAND_EMPTY && !yyself->yycore.yyis_noted)
        return 1;
    yyself->yycore.yyis_noted = 1;
#endif

    yyself->yyvalue_limit = yyvsp + yyn + (yyroom < YYE_WINDOW ? yyroom : YYE_WINDOW);
    if (YYE_MEASURES)
        yyself->yyleast_frame = YYE_FRAME - YYE_FRAME_BYTES;
    yytoken = yyfunction(YYE_PASS(0, 0));
    if (yytoken == YYE_STOPPED) {
#if !YYE_WITH_TRACKED_READS
        if (yyself->yycore.yycall > yycall)
            yye_reverse(yycall, yyself->yycore.yycall);
#endif
        return 1;
    }
    yychar = yytoken;
    yyself->yycore.yytop = yytop - yyn + 1;
    return 0;
}
