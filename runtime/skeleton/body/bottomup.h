/* The bottom-up driver: shifts and reduces by an LR table. A step is a state, and the stack of
 * calls holds the state under each value. */
{
yye_pushed:
    if (YYE_RARE(yyvsp >= yye_last))
        goto yye_grow_values;
yye_run:
#if YYE_WITH_TRACKED_READS
    YYE_KEEP_CALLS();
#endif
    *yye_call = YYE_INDEX(yye_step);
    yye_at = &yye_steps[yye_step];
    if (yye_at->yyoperation == ELAND_BRANCH) {
        yye_size yye_move;
        if (yye_symbol == ELAND_EMPTY)
            goto yye_look;
    yye_branch:
        yye_move = eland_look_up(&yye_language, yye_at->yyoperand, YY_CAST(yye_size, yye_symbol),
                                 yye_at->yynext);
        if (yye_move % 2) {
            yye_step = YYE_INT(yye_move / 2);
            yye_call++;
            goto yye_shift;
        }
        if (YYE_RARE(yye_move == 0))
            goto yyerrlab;
        yye_at = &yye_steps[yye_move / 2];
    } else if (YYE_RARE(yye_at->yyoperation < ELAND_REDUCTION)) {
        if (yye_at->yyoperation == ELAND_ACCEPT)
            YYACCEPT;
        goto yyerrlab;
    }
    if (yye_at->yyoperation % 2)
        goto yye_reduce;
    yyvsp += 1 - eland_length(yye_at);

yye_reduced:
    yye_call -= eland_length(yye_at);
    yye_step = YYE_INT(eland_goto(&yye_language, yye_at, *yye_call++));
    goto yye_pushed;

    /* After YYBACKUP the rule's symbols are gone, and the state below them looks at the new token.
     */
    YYE_OFFER(yye_back_up);
yye_back_up:
    yyvsp -= yye_length;
    YYE_LOCATED(yylsp -= yye_length);
    yye_call -= yye_length;
    yye_step = YYE_INT(*yye_call);
    yye_length = 0;
    yye_symbol = ELAND_EMPTY;
    yye_self->yye_core.yyis_noted = 0;
    goto yye_run;
}
