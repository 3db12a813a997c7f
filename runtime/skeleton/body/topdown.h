/* The top-down driver: runs the machine from its tables. */
{
yye_pushed:
    if (YYE_RARE(yyvsp >= yye_last))
        goto yye_grow_values;
yye_run:
    yye_at = &yye_steps[yye_step];
    if (yye_at->yyoperation <= ELAND_MATCH) {
        yye_size yye_move;
        if (yye_symbol == ELAND_EMPTY)
            goto yye_look;
    yye_branch:
        yye_move = eland_move(&yye_language, yye_at, yye_symbol);
        if (YYE_RARE(yye_move == 0))
            goto yyerrlab;
        yye_step = YYE_INT(yye_move / 2);
        if (yye_move % 2)
            goto yye_shift;
        yye_at = &yye_steps[yye_step];
    }
    if (yye_at->yyoperation == ELAND_REDUCE)
        goto yye_reduce;
    if (yye_at->yyoperation == ELAND_RETURN) {
#if YYE_WITH_ISLANDS
        yye_step = eland_return(&yye_language, *--yye_call, yye_at->yyoperand);
#else
        yye_step = YYE_INT(yye_steps[*--yye_call].yynext);
#endif
    } else if (eland_is_call(yye_at)) {
        if (YYE_RARE(yye_call >= yye_self->yye_core.yycall_limit))
            goto yye_grow_calls;
#if YYE_WITH_TRACKED_READS
        YYE_KEEP_CALLS();
#endif
        *yye_call++ = YYE_INDEX(yye_step);
        yye_step = YYE_INT(yye_at->yyoperand);
#if YYE_WITH_COMPILED
        if (yye_at->yyoperation == ELAND_CALL_COMPILED)
            goto yye_enter_compiled;
#endif
    } else if (yye_at->yyoperation == ELAND_POP) {
        yyvsp -= yye_at->yyoperand;
        yye_step = YYE_INT(yye_at->yynext);
#if YYE_WITH_PEEKS
    } else if (yye_at->yyoperation == ELAND_PEEK) {
        const int yye_next = yye_peek(yye_self, yye_step);
        if (!yye_next)
            goto yye_scan_ahead;
        yye_step = yye_next;
#endif
#if YYE_WITH_GUARDS
    } else if (yye_at->yyoperation == ELAND_GUARD) {
        goto yye_consult;
#endif
    } else if (YYE_RARE(yye_at->yyoperation >= ELAND_ACCEPT)) {
#if YYE_WITH_STARTS
        if (yye_at->yyoperation == ELAND_ACCEPT)
            YYE_DELIVER();
#endif
        if (yye_at->yyoperation == ELAND_ACCEPT)
            YYACCEPT;
        goto yyerrlab;
    }
    goto yye_run;

yye_reduced:
    yye_step = YYE_INT(yye_at->yynext);
    goto yye_pushed;
}
