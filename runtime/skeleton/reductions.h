/* What stands around an action, for a rule of `yye_n` symbols. */

#if YYE_WITH_NOTATION
#define YYACCEPT YYE_JUMP(yyacceptlab)
#define YYABORT YYE_JUMP(yyabortlab)
#define YYERROR YYE_JUMP(yyerrorlab)
#define YYNOMEM YYE_JUMP(yyexhaustedlab)
#else
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#endif
#if YYE_WITH_CLASS
#elif !YYE_WITH_TOP_DOWN
#define YYBACKUP(yye_code, yye_lval)                                                               \
    do {                                                                                           \
        if (yychar != ELAND_EMPTY) {                                                               \
            YYE_CALL_YYERROR(YY_("syntax error: cannot back up"));                                 \
            YYERROR;                                                                               \
        }                                                                                          \
        yychar = (yye_code);                                                                       \
        yylval = (yye_lval);                                                                       \
        goto yye_back_up;                                                                          \
    } while (0)
#else
#define YYBACKUP(yye_code, yye_lval) yye_YYBACKUP_needs_define_eland_method_lalr
#endif

#define yyerrok (yyerrstatus = 0)
#if YYE_WITH_CLASS
#define yyclearin (yyla.clear())
#else
#define yyclearin (yychar = ELAND_EMPTY)
#endif
#define YYRECOVERING() (yyerrstatus != 0)

#define YYE_RULE_AT_HAND yye_at->yyoperand

/* What `$$` starts as, and how it replaces the rule's values. Variants have code for each rule. */
#if YYE_WITH_VARIANTS
#define YYE_FIRST_VALUE(yye_n) ((void)0)
#define YYE_PUSH_VALUE(yye_n)                                                                      \
    (yyvsp += 1 - (yye_n), yylhs.by_kind::clear(), yylhs.value.yye_forget())
#elif YYE_WITH_CLASS
static YYE_INLINE yye_value *yye_replace(yye_value *yyvsp, int yye_n, yye_value &yye_result)
{
    for (int yye_i = 1; yye_i < yye_n; yye_i++)
        yye_expire(yyvsp + 1 - yye_i);
    yyvsp[1 - yye_n] = std::move(yye_result);
    return yyvsp + 1 - yye_n;
}
#define YYE_FIRST_VALUE(yye_n) (void)(yyval = yyvsp[(yye_n) ? 1 - (yye_n) : 0])
#define YYE_PUSH_VALUE(yye_n) (yyvsp = yye_replace(yyvsp, yye_n, yyval))
#else
#define YYE_FIRST_VALUE(yye_n) ((yye_n) ? (void)(yyval = yyvsp[1 - (yye_n)]) : yye_clear(&yyval))
#define YYE_PUSH_VALUE(yye_n) (*(yyvsp += 1 - (yye_n)) = YYE_MOVE(yye_value, yyval))
#endif

#if YYE_WITH_LOCATIONS
/* Should the action say YYERROR, `error` starts where the rule does. */
#if YYE_WITH_CLASS && !YYE_WITH_ERROR_RULES
#define YYE_NOTE_START() ((void)0)
#else
#define YYE_NOTE_START() (yye_error_start = yyloc)
#endif
#define YYE_LOCATE(yye_n)                                                                          \
    do {                                                                                           \
        YYLLOC_DEFAULT(yyloc, YYE_RIGHT_SIDE(yylsp - (yye_n)), yye_n);                             \
        YYE_NOTE_START();                                                                          \
    } while (0)
#define YYE_LOCATE_AT_HAND()                                                                       \
    do {                                                                                           \
        const int yyn = YYE_INT(YYE_RULE_AT_HAND) + 1;                                             \
        const int yylen = yye_length;                                                              \
        YY_USE(yyn);                                                                               \
        YYE_LOCATE(yylen);                                                                         \
    } while (0)
#define YYE_PUSH_RESULT(yye_n)                                                                     \
    (YYE_PUSH_VALUE(yye_n), *(yylsp += 1 - (yye_n)) = YYE_HAND_OVER(yye_location, yyloc))
#else
#define YYE_PUSH_RESULT YYE_PUSH_VALUE
#endif

/* `$$` starts as `$1`, which the action may have freed; gcc is not to blame the author for that. */
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__
#define YYE_STORE(yye_n)                                                                           \
    do {                                                                                           \
        YYE_PRAGMA(GCC diagnostic push)                                                            \
        YYE_PRAGMA(GCC diagnostic ignored "-Wuse-after-free")                                      \
        YYE_PRAGMA(GCC diagnostic ignored "-Wmaybe-uninitialized")                                 \
        YYE_PUSH_RESULT(yye_n);                                                                    \
        YYE_PRAGMA(GCC diagnostic pop)                                                             \
    } while (0)
#define YYE_PRAGMA(yye_text) _Pragma(#yye_text)
#else
#define YYE_STORE YYE_PUSH_RESULT
#endif
