/* From the driver, which has just made a call or been pushed a token, into compiled code and back.
 * That does not count tokens, so it sits out the quiet time after an error. Nor does it make a
 * stack grow, which happens when it would in bison's parser: close to the end of one, the driver
 * works alone. */
{
yye_enter_compiled:
    if (!yye_may_run_compiled() || yyerrstatus || YYE_IS_TRACING || YYE_RARE(YYE_IS_FULL(yyvsp)))
        goto yye_run;
#if YYE_WITH_REPAIR
    if (yye_self->yye_queue_length > 0 || yye_self->yye_holds_inserted ||
        yye_self->yye_core.yyis_mute)
        goto yye_run;
#endif
    if (yye_symbol == ELAND_EMPTY) {
        if (yye_needs_token(yye_step))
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
#if YYE_WITH_FUNCTIONS
#if YYE_HAS_FUNCTIONS && YYE_HAS_CODE
    yye_self->yye_core.yyoutcome = ELAND_GO_ON;
    yye_self->yye_native_limit = yye_native_end() - YYE_NATIVE_BYTES;
    yye_length = yye_depths[yye_step];
#if !YYE_WITH_TRACKED_READS
    yye_make_room(yye_self, yyvsp - yye_length, yye_call);
#endif
#if YYE_WITH_DESTRUCTORS
    yye_self->yye_core.yystep = 0;
    YYE_NOW(YYE_CALLING);
#endif
    yye_token = YYE_FROM_DRIVER(yye_compiled)(
        YYE_SELF yyvsp - yye_length YYE_WHERE(yylsp - yye_length) YYE_CALLS(yye_call),
        yychar YYE_LAC(0), yye_step);
    YYE_NOW(YYE_STEPPING);
    if (yye_token != YYE_DECLINED)
        yye_symbol = ELAND_EMPTY;
    if (yye_token == YYE_STOPPED) {
#if !YYE_WITH_TRACKED_READS
        yye_reverse(yye_call, yye_self->yye_core.yycall);
#endif
        YYE_LOAD();
        yye_result = yye_self->yye_core.yyoutcome;
        if (!YYE_RARE(yye_result != ELAND_GO_ON))
            goto yye_stop;
        yye_at = &yye_steps[yye_step];
        yye_length = YYE_INT(yye_lengths[yye_at->yyoperand]);
        yye_token = yye_self->yye_code;
        goto yye_acted;
    }
    if (yye_token != YYE_DECLINED) {
        yye_step = YYE_INT(yye_steps[*--yye_call].yynext);
#if YYE_WITH_ISLANDS
        if (yye_steps[yye_step].yyoperation == ELAND_EXIT) {
            yye_length = YYE_INT(yyvsp + 1 - yye_self->yye_exit_top);
            yye_step = eland_return(&yye_language, *yye_call, yye_self->yye_exit);
        }
#endif
        yyvsp += 1 - yye_length;
        YYE_LOCATED(yylsp += 1 - yye_length);
    }
    yye_length = 0;
#endif
    YYE_OFFER(yye_stop);
    goto yye_run;
#else
    yye_token = yychar;
    YYE_GENERATED(sections);
    YYE_OFFER(yye_leave);
    YYE_OFFER(yye_stop);
    goto yye_run;

/* A section returns to a call that only the driver makes. */
yye_leave:
#if YYE_WITH_ISLANDS
    yye_step = eland_return(&yye_language, *yye_call, yye_exit);
#else
    yye_step = YYE_INT(yye_steps[*yye_call].yynext);
#endif
    yye_length = 0;
    goto yye_run;
#endif

/* If the step needs a token, it has been read, so even ELAND_EMPTY means the end of the input. */
yye_stop:
    if (yychar < 0 && yye_needs_token(yye_step))
        yychar = ELAND_END;
    yye_length = 0;
    goto yye_run;
}
