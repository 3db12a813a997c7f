/* What is left of an interrupted parse is destroyed. In a C parser the values of the action at hand
 * are its own business, as after YYABORT: it may have freed them. */
{
#if YYE_WITH_FUNCTIONS
    if (yye_doing == YYE_CALLING && yye_self->yye_core.yystep != 0) {
#if !YYE_WITH_TRACKED_READS
#if YYE_HAS_FUNCTIONS && YYE_HAS_CODE
        yye_reverse(yye_call, yye_self->yye_core.yycall);
#endif
#endif
        YYE_LOAD();
        yye_at = &yye_steps[yye_step];
        yye_length =
            yye_at->yyoperation == ELAND_REDUCE ? YYE_INT(yye_lengths[yye_at->yyoperand]) : 0;
        YYE_NOW(YYE_STEPPING);
    }
#endif
    if (yye_doing != YYE_CALLING && yye_doing != YYE_UNKNOWN) {
#if YYE_WITH_CLASS
        YYDPRINTF((stderr, "Exception caught: cleaning lookahead and stack\n"));
        yye_length = 0;
#endif
        if (yye_doing == YYE_SHIFTING) {
            yyvsp++;
            yye_length = 1;
        } else if (yye_doing == YYE_REDUCED) {
#if YYE_WITH_TOP_DOWN
            yye_step = YYE_INT(yye_at->yynext);
#else
            yye_call -= eland_length(yye_at);
            yye_step = YYE_INT(eland_goto(&yye_language, yye_at, *yye_call++));
#endif
        }
        if (yye_doing != YYE_UNWINDING) {
            YYE_INTERRUPT();
            if (yye_self->yye_core.yytop > 0 && !yye_self->yye_core.yyis_mute)
                eland_unwind(&yye_self->yye_core, yye_length);
        }
#if !YYE_WITH_VARIANTS
        if (yychar != ELAND_EMPTY)
            YYE_DESTROY_LOOKAHEAD(YYE_IN_PASSING("Cleanup: discarding lookahead"));
#endif
        while (yye_self->yye_core.yytop > 0 && !yye_self->yye_core.yyis_mute)
            YYE_DESTROY_TOP(YYE_IN_PASSING("Cleanup: popping"), yye_self->yye_core);
    }
}
