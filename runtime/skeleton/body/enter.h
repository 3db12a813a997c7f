/* From the driver, which has just made a call, into compiled code and back. That does not count
 * tokens, so it sits out the quiet time after an error. Nor does it make a stack grow, which
 * happens when it would in bison's parser: close to the end of one, the driver works alone. */
{
yye_enter_compiled:
    if (!yye_may_run_compiled() || yyerrstatus || YYE_IS_TRACING || YYE_IS_DEEP)
        goto yye_run;
#if YYE_WITH_REPAIR
    if (yye_self->yye_queue_length > 0 || yye_self->yye_holds_inserted ||
        yye_self->yye_core.yyis_mute)
        goto yye_run;
#endif
    if (yye_symbol == ELAND_EMPTY) {
        const eland_step *yye_first = &yye_steps[yye_step];
        while (eland_is_call(yye_first))
            yye_first = &yye_steps[yye_first->yyoperand];
        if (yye_first->yyoperation <= ELAND_MATCH)
            goto yye_look;
        /* An action may have left any code there. */
        if (yychar != ELAND_EMPTY && (yychar < 0 || yychar == YYE_ERROR_CODE))
            goto yye_run;
#if YYE_WITH_TRACKED_READS
        if (yychar != ELAND_EMPTY && !yye_self->yye_core.yyis_noted)
            goto yye_run;
        yye_self->yye_core.yyis_noted = 1;
#endif
    }
    yye_symbol = ELAND_EMPTY;
#if YYE_WITH_FUNCTIONS
    YYE_SAVE();
    yye_self->yye_core.yyoutcome = ELAND_GO_ON;
    yye_compiled(yye_self, yye_step);
    YYE_LOAD();
    yye_result = yye_self->yye_core.yyoutcome;
    if (!YYE_RARE(yye_result != ELAND_GO_ON))
        goto yye_run;
    yye_at = &yye_steps[yye_step];
    yye_length = YYE_INT(yye_lengths[yye_at->yyoperand]);
    yye_token = yye_self->yye_code;
    goto yye_acted;
#else
    yye_token = yychar;
    YYE_GENERATED(sections);

    /* A section returns to a step that is not compiled. */
    YYE_OFFER(yye_leave);
    YYE_OFFER(yye_stop_at_token);
yye_leave:
#if YYE_WITH_ISLANDS
    yye_step = eland_return(&yye_language, *yye_call, yye_exit);
#else
    yye_step = YYE_INT(yye_steps[*yye_call].yynext);
#endif
    goto yye_stop;

/* A token has been read, so even ELAND_EMPTY means the end of the input. */
yye_stop_at_token:
    if (yye_token < 0)
        yye_token = 0;
yye_stop:
    yychar = yye_token;
    yye_length = 0;
    goto yye_run;
#endif
}
