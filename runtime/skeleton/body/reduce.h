/* How the driver reduces by the rule of `yye_at`. */
{
#if YYE_WITH_SECTIONS && YYE_WITH_LOCATIONS
    /* Compiled code comes here if the grammar has a YYLLOC_DEFAULT. */
    YYE_OFFER(yye_locate);
yye_locate:
    yye_at = &yye_steps[-yye_step];
#endif
yye_reduce:
    yye_length = YYE_INT(yye_lengths[yye_at->yyoperand]);
    yye_token = yychar;
#if YYE_DEBUG
    if (YYE_RARE(yydebug))
        yye_print_rule(YYE_INT(yye_at->yyoperand), yyvsp YYE_WHERE(yylsp) YYE_MORE_ACTUALS);
#endif
#if YYE_WITH_REPAIR
    if (YYE_RARE(yye_self->yye_core.yyis_mute)) {
        yyvsp += 1 - yye_length;
        YYE_LOCATED(yylsp += 1 - yye_length);
        yye_length = 0;
        goto yye_reduced;
    }
#endif
#if YYE_WITH_FUNCTIONS
    yye_result = yye_act(yye_self, yyvsp, yye_at->yyoperand);
yye_acted:
    if (YYE_RARE(yye_result != ELAND_GO_ON && yye_result != ELAND_NEW_LOOKAHEAD))
        goto yye_jump;
    yyvsp += 1 - yye_length;
#else
    YYE_FIRST_VALUE(yye_length);
#if YYE_WITH_LOCATIONS
    {
        const int yyn = YYE_INT(yye_at->yyoperand) + 1;
        const int yylen = yye_length;
        YY_USE(yyn);
        YYE_LOCATE(yylen);
    }
#endif
#if YYE_WITH_QUEUE
#ifndef __cplusplus
/* C has no other way to act when an action returns. */
#if defined __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif
#define return                                                                                     \
    for (YYE_DISCARD_QUEUE();;)                                                                    \
    return
#if defined __clang__
#pragma clang diagnostic pop
#endif
#endif
#endif
#define YYE_RULE yye_at->yyoperand
    YYE_GENERATED(action_switch);
#if YYE_WITH_QUEUE
#ifndef __cplusplus
#undef return
#endif
#endif
#if YYE_WITH_SECTIONS
    YYE_OFFER(yye_store);
yye_store:
    YYE_SETTLE();
#endif
    YYE_STORE(yye_length);
#endif
    yye_length = 0;
#if YYE_DEBUG
    YY_SYMBOL_PRINT("-> $$ =", YYE_KIND(yye_rule_symbols[yye_rule_starts[yye_at->yyoperand]]),
                    yyvsp, yylsp);
#endif
    if (YYE_RARE(yychar != yye_token)) {
        yye_symbol = ELAND_EMPTY;
        yye_self->yye_core.yyis_noted = 0;
    }
    goto yye_reduced;
#if YYE_WITH_FUNCTIONS

/* A function has ended as the author's code in it said. */
yye_jump:
    if (yye_result == ELAND_DO_ACCEPT)
        YYACCEPT;
    if (yye_result == ELAND_DO_ABORT)
        YYABORT;
    if (yye_result == ELAND_DO_ERROR)
        YYERROR;
    if (yye_result == ELAND_DO_EXHAUST)
        YYNOMEM;
    goto yye_return;
#endif
}
