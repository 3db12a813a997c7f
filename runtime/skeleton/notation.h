/* For the rules that groups, options and repetitions have become. */

/* Destroys a value of the rule that no action takes. */
#define YYE_DROP(yye_kind, yye_place)                                                              \
    yydestruct("Dropping", yye_kind,                                                               \
               yyvsp + (yye_place)YYE_WHERE(yylsp + (yye_place)) YYE_MORE_ACTUALS)
#define YYE_DROP_RESULT(yye_kind)                                                                  \
    yydestruct("Dropping", yye_kind, &yyval YYE_WHERE(&yyloc) YYE_MORE_ACTUALS)

/* Around an action that would leave values of others behind, YYERROR and its like take a detour
 * through statements that destroy those. */
#define YYE_JUMP(yye_label) goto yye_label
enum yye_jump { yye_to_yyacceptlab, yye_to_yyabortlab, yye_to_yyerrorlab, yye_to_yyexhaustedlab };
#define YYE_DETOUR(yye_label, yye_cleanup)                                                         \
    do {                                                                                           \
        yye_way = yye_to_##yye_label;                                                              \
        goto yye_cleanup;                                                                          \
    } while (0)
#define YYE_CLEANUP(yye_cleanup)                                                                   \
    if ((0)) {                                                                                     \
        YYE_DETOUR(yyerrorlab, yye_cleanup);                                                       \
    yye_cleanup:
#define YYE_CLEANUP_END                                                                            \
    if (yye_way == yye_to_yyacceptlab)                                                             \
        YYACCEPT;                                                                                  \
    if (yye_way == yye_to_yyabortlab)                                                              \
        YYABORT;                                                                                   \
    if (yye_way == yye_to_yyerrorlab)                                                              \
        YYERROR;                                                                                   \
    YYNOMEM;                                                                                       \
    }

#if YYE_WITH_LOCATIONS
/* The location of the symbols above a place on the stack, as if they had a rule of their own. */
#define YYE_LOCATE_PART(yye_to, yye_number, yye_place, yye_n)                                      \
    do {                                                                                           \
        const int yyn = (yye_number) + 1;                                                          \
        const int yylen = (yye_n);                                                                 \
        YY_USE(yyn);                                                                               \
        YYLLOC_DEFAULT(yye_to, YYE_RIGHT_SIDE(yylsp + (yye_place)), yylen);                        \
    } while (0)
#endif

/* What is absent has the value zero, and owns nothing. */
static YYE_UNUSED YYE_INLINE int yye_is_zero(const void *yye_object, yye_size yye_bytes)
{
    const unsigned char *const yye_byte = YY_CAST(const unsigned char *, yye_object);
    yye_size yye_i = 0;
    while (yye_i < yye_bytes && !yye_byte[yye_i])
        yye_i++;
    return yye_i == yye_bytes;
}
