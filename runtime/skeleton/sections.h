/* The compiled code as sections of yyparse, one for each nonterminal and set of tokens that may
 * continue it. A call notes its step on the stack of calls, and jumps. An action is written once,
 * so a reduction jumps to it, with its step negated in `yye_step`, and is jumped back to. The
 * places on the stack that functions go by are of no use here, as `yyvsp` moves. */

#define YYE_ENTER(yye_section)                                                                     \
    yye_symbol = ELAND_EMPTY;                                                                      \
    goto yye_section

#define YYE_IS_DEEP(yye_place) YYE_RARE(YYE_IS_FULL(yyvsp))

#if YYE_WITH_FATES
#define YYE_IS_REFUSED YYE_MISFITS
#endif

#if YYE_WITH_PUSH
#define YYE_WAIT(yye_number)                                                                       \
    yye_step = (yye_number);                                                                       \
    goto yye_wait
#else
/* The step is set for a scanner that leaves by longjmp or an exception. */
#define YYE_BEFORE_READ(yye_number) (yye_step = (yye_number), yye_length = 0)
#define YYE_SCAN() yychar = YYE_CALL_YYLEX
#endif

#define YYE_SHIFT(yye_place)                                                                       \
    (YYE_NOW(YYE_UNKNOWN), *++yyvsp = yylval, YYE_LOCATED(*++yylsp = yylloc),                      \
     YYE_NOW(YYE_STEPPING), yye_token = yychar = ELAND_EMPTY)

/* Reduces by a rule that has no action. An author's YYLLOC_DEFAULT is expanded once, in the driver,
 * so then every reduction goes that way. */
#if YYE_WITH_LOCATIONS
#if YYE_PLAIN_LOCATIONS
#define YYE_JOIN_LOCATIONS(yye_n)                                                                  \
    do {                                                                                           \
        YYLLOC_DEFAULT(yyloc, (yylsp - (yye_n)), yye_n);                                           \
        *(yylsp += 1 - (yye_n)) = yyloc;                                                           \
    } while (0)
#endif
#endif
#define YYE_JOIN(yye_n)                                                                            \
    do {                                                                                           \
        YYE_NOW(YYE_UNKNOWN);                                                                      \
        YYE_LOCATED(YYE_JOIN_LOCATIONS(yye_n));                                                    \
        yyvsp += 1 - (yye_n);                                                                      \
        if ((yye_n) == 0)                                                                          \
            yye_clear(yyvsp);                                                                      \
        YYE_NOW(YYE_STEPPING);                                                                     \
    } while (0)

#if YYE_IS_QUICK
#define YYE_BEGIN(yye_action, yye_n)                                                               \
    yye_action:                                                                                    \
    YYE_FIRST_VALUE(yye_n);                                                                        \
    YYE_LOCATED(YYE_LOCATE(yye_n))
#else
#define YYE_BEGIN(yye_action, yye_n) ((void)0)
#endif

#define YYE_AFTER(yye_number) yye_after_##yye_number:

#define YYE_REDUCE(yye_action, yye_n, yye_number)                                                  \
    yye_step = -(yye_number);                                                                      \
    goto yye_action;                                                                               \
    YYE_AFTER(yye_number);                                                                         \
    yye_step = -(yye_number);                                                                      \
    if (YYE_RARE(yychar != yye_token || yyerrstatus || YYE_IS_TRACING))                            \
        goto yye_store;                                                                            \
    YYE_NOW(YYE_UNKNOWN);                                                                          \
    YYE_STORE(yye_n);                                                                              \
    YYE_NOW(YYE_STEPPING)

#define YYE_CALL(yye_callee, yye_base, yye_number)                                                 \
    *yye_call++ = (yye_number);                                                                    \
    goto yye_callee;                                                                               \
    YYE_AFTER(yye_number)

#if YYE_WITH_ISLANDS
/* An island says by which exit it returns. */
#define YYE_LEAVE_BY(yye_number) (yye_exit = (yye_number))
#define YYE_EXIT yye_exit
#endif

#define YYE_GO_ON_IN(yye_callee) goto yye_callee
