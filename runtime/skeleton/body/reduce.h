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
#if YYE_HAS_FUNCTIONS
    yye_result =
        YYE_FROM_DRIVER(yye_act)(YYE_SELF yyvsp YYE_WHERE(yylsp), YYE_INT(yye_at->yyoperand));
    YYE_OFFER(yye_acted);
yye_acted:
    if (!YYE_IS_JUMP(yye_result)) {
        yyvsp += 1 - yye_length;
        YYE_LOCATED(yylsp += 1 - yye_length);
        goto yye_stored;
    }
    if (yye_result != YYE_DO_INSIDE)
        goto yye_jump;
#endif
#endif
#if YYE_WITH_CLASS
    {
        symbol_type yylhs;
        YYE_FIRST_VALUE(yye_length);
        YYE_LOCATED(YYE_LOCATE_AT_HAND());
        YYE_TRY
        {
            YYE_GENERATED(action_switch);
        }
        YYE_ON_SYNTAX_ERROR(YYERROR)
        YYE_STORE(yye_length);
    }
#elif !YYE_WITH_FUNCTIONS || YYE_WITH_NESTING
    YYE_FIRST_VALUE(yye_length);
#if YYE_WITH_LOCATIONS
#if YYE_WITH_NESTING
#if YYE_HAS_FUNCTIONS
    yye_result =
        YYE_FROM_DRIVER(yye_locate)(yyvsp, yylsp, YYE_INT(yye_at->yyoperand) + 1, yye_length);
    if (YYE_IS_JUMP(yye_result))
        goto yye_jump;
#else
    YYE_LOCATE_AT_HAND();
#endif
#else
    YYE_LOCATE_AT_HAND();
#endif
#endif
#if YYE_WITH_QUEUE
#include "skeleton/returning.h"
#endif
#if YYE_WITH_NESTING
#if !YYE_HAS_FUNCTIONS
    goto yye_act;
yye_act_inside:
#endif
#endif
    YYE_GENERATED(action_switch);
#if YYE_WITH_QUEUE
#ifndef __cplusplus
#undef return
#endif
#endif
#if YYE_WITH_COMPILED
    YYE_OFFER(yye_store);
yye_store:
#endif
#if YYE_WITH_SECTIONS
    YYE_SETTLE();
#endif
    YYE_NOW(YYE_UNKNOWN);
    YYE_STORE(yye_length);
#endif
#if YYE_WITH_FUNCTIONS
    YYE_OFFER(yye_stored);
    YYE_OFFER(yye_jump);
yye_stored:
#endif
    yye_length = 0;
#if YYE_DEBUG
    YYE_NOW(YYE_REDUCED);
    YY_SYMBOL_PRINT("-> $$ =", YYE_KIND(yye_rule_symbols[yye_rule_starts[yye_at->yyoperand]]),
                    yyvsp, yylsp);
#endif
    YYE_NOW(YYE_STEPPING);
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
    if (yye_result == YYE_DO_REPORT)
        goto yyerrlab;
    if (yye_result == YYE_DO_RECOVER)
        goto yyerrlab1;
#if YYE_WITH_VARIANTS
    goto yye_finish;
#else
    goto yye_return;
#endif
#endif
}
