/* The compiled code as sections of yyparse, one for each nonterminal and set of tokens that may
 * continue it. A call notes its step on the stack of calls, and jumps. An action is written once,
 * so a reduction jumps to it, with its step negated in `yye_step`, and is jumped back to. */

#define YYE_ENTER(yye_section, yye_wanted)                                                         \
    if (YYE_HOLDS(yye_wanted))                                                                     \
        goto yye_section;                                                                          \
    goto yye_run

#define YYE_STOP(yye_number)                                                                       \
    do {                                                                                           \
        yye_step = (yye_number);                                                                   \
        goto yye_stop;                                                                             \
    } while (0)
#define YYE_STOP_AT_TOKEN(yye_number)                                                              \
    do {                                                                                           \
        yye_step = (yye_number);                                                                   \
        goto yye_stop_at_token;                                                                    \
    } while (0)

#if YYE_WITH_PEEKS
#define YYE_NEXT_TOKEN yye_self->yye_queue_length > 0 ? YYE_DEQUEUE() : YYE_CALL_YYLEX

/* Gives the code of the token so far past the lookahead. A decision looks at the tokens in order,
 * so at most this one has yet to be read. */
#define YYE_PEEK(yye_distance)                                                                     \
    (yye_self->yye_queue_length < (yye_distance)                                                   \
         ? (void)(yychar = yye_token, YYE_ENQUEUE(YYE_FRONT), YYE_RECALL_LAST(),                   \
                  yychar = YYE_CALL_YYLEX, YYE_ENQUEUE(YYE_BACK), YYE_DEQUEUE())                   \
         : (void)0,                                                                                \
     yye_queued(yye_self, (yye_distance)-1)->yye_code)
#else
#define YYE_NEXT_TOKEN YYE_CALL_YYLEX
#endif

/* The step is set for a scanner that leaves by longjmp. */
#define YYE_SCAN(yye_number)                                                                       \
    yye_step = (yye_number);                                                                       \
    yychar = YYE_NEXT_TOKEN;                                                                       \
    yye_token = yychar;                                                                            \
    if (YYE_RARE(yyerrstatus || YYE_IS_TRACING))                                                   \
    YYE_STOP_AT_TOKEN(yye_number)

/* An author's YYLLOC_DEFAULT is expanded once, in the driver, which then prepares every action. */
#if YYE_PLAIN_LOCATIONS
#define YYE_BEGIN(yye_n)                                                                           \
    YYE_FIRST_VALUE(yye_n);                                                                        \
    YYE_LOCATED(YYE_LOCATE(yye_n))
#else
#define YYE_BEGIN(yye_n) ((void)0)
#endif

/* No step is negative unless compiled code runs, and the compiler is to know that. */
#define YYE_SITE (YYE_IS_QUICK ? yye_step : 0)

#define YYE_AFTER(yye_number) yye_after_##yye_number:

#define YYE_REDUCE(yye_action, yye_n, yye_number)                                                  \
    yychar = yye_token;                                                                            \
    yye_step = -(yye_number);                                                                      \
    goto yye_action;                                                                               \
    YYE_AFTER(yye_number);                                                                         \
    yye_step = -(yye_number);                                                                      \
    if (YYE_RARE(yychar != yye_token || yyerrstatus || YYE_IS_TRACING))                            \
        goto yye_store;                                                                            \
    YYE_STORE(yye_n)

#define YYE_CALL(yye_callee, yye_n, yye_number)                                                    \
    *yye_call++ = (yye_number);                                                                    \
    goto yye_callee;                                                                               \
    YYE_AFTER(yye_number)

#if YYE_WITH_ISLANDS
/* An island says by which exit it returns. */
#define YYE_LEAVE_BY(yye_number) (yye_exit = (yye_number))
#define YYE_EXIT() yye_exit
#endif

#define YYE_GO_ON_IN(yye_callee) goto yye_callee
