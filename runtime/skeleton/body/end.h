/* The end of the parse: what is left is destroyed, but for the values of an action that ends it. */
{
yyacceptlab:
#if YYE_WITH_REPAIR
    yye_result = yye_self->yye_core.yyis_mute ? ELAND_REJECTED : ELAND_ACCEPTED;
#else
    yye_result = ELAND_ACCEPTED;
#endif
    goto yye_finish;

#if !YYE_WITH_FUNCTIONS || YYE_WITH_NESTING
    YYE_OFFER(yyreturnlab);
yyreturnlab:
    yye_result = yyresult;
    goto yye_finish;

#endif
yyabortlab:
    yye_result = ELAND_REJECTED;
    goto yye_finish;

yyexhaustedlab:
    YYE_CALL_YYERROR(YY_("memory exhausted"));
    yye_result = ELAND_EXHAUSTED;

yye_finish:
    if (yychar != ELAND_EMPTY)
        YYE_DESTROY_LOOKAHEAD("Cleanup: discarding lookahead");
#if YYE_WITH_DISCARDS
    YYE_INTERRUPT();
    if (yye_self->yye_core.yytop > 0 && !yye_self->yye_core.yyis_mute) {
        eland_unwind(&yye_self->yye_core, yye_length);
        while (yye_self->yye_core.yytop > 0)
            YYE_DESTROY_TOP("Cleanup: popping", yye_self->yye_core);
    }
#endif
#if YYE_WITH_FUNCTIONS
yye_return:
#endif
#if YYE_WITH_QUEUE
    YYE_DISCARD_QUEUE();
#endif
#if YYE_WITH_PUSH
#if YYE_WITH_BISON_MESSAGES
    YYE_RELEASE_REST();
#endif
    yypstate_clear(yye_self);
#else
#ifndef YYE_IS_GUARDED
    YYE_RELEASE();
#endif
#endif
#if YYE_WITH_PURITY && !YYE_WITH_PUSH
    YY_USE(yynerrs);
#endif
    return yye_result;
}
