/* What stands around an action, for a rule of `yye_n` symbols. */

#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#if !YYE_WITH_TOP_DOWN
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
#define yyclearin (yychar = ELAND_EMPTY)
#define YYRECOVERING() (yyerrstatus != 0)

#define YYE_RULE_AT_HAND yye_at->yyoperand

#define YYE_FIRST_VALUE(yye_n) ((yye_n) ? (void)(yyval = yyvsp[1 - (yye_n)]) : yye_clear(&yyval))

#if YYE_WITH_LOCATIONS
/* Should the action say YYERROR, `error` starts where the rule does. */
#define YYE_LOCATE(yye_n)                                                                          \
    do {                                                                                           \
        YYLLOC_DEFAULT(yyloc, (yylsp - (yye_n)), yye_n);                                           \
        yye_error_start = yyloc;                                                                   \
    } while (0)
#define YYE_LOCATE_AT_HAND()                                                                       \
    do {                                                                                           \
        const int yyn = YYE_INT(YYE_RULE_AT_HAND) + 1;                                             \
        const int yylen = yye_length;                                                              \
        YY_USE(yyn);                                                                               \
        YYE_LOCATE(yylen);                                                                         \
    } while (0)
#define YYE_PUSH_RESULT(yye_n)                                                                     \
    (*(yyvsp += 1 - (yye_n)) = YYE_MOVE(yye_value, yyval), *(yylsp += 1 - (yye_n)) = yyloc)
#else
#define YYE_PUSH_RESULT(yye_n) (*(yyvsp += 1 - (yye_n)) = YYE_MOVE(yye_value, yyval))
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
