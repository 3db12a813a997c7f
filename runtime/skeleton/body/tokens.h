/* How the driver gets a token, and takes it. */
{
yye_look:
#if YYE_WITH_TRACKED_READS
    YYE_NOTE_FIRST_LOOK();
#endif
    if (YYE_RARE(yychar != ELAND_EMPTY))
        goto yye_translate;
#if YYE_WITH_QUEUE
    if (yye_self->yye_queue_length > 0) {
#if YYE_WITH_REPAIR
        yye_self->yye_core.yyhas_advanced |= yye_queued(yye_self, 0)->yye_is_new;
#endif
#if YYE_WITH_GUARDS && YYE_WITH_SECTIONS && YYE_WITH_PUSH
        yye_is_fresh = 1;
#endif
        yychar = YYE_DEQUEUE();
        goto yye_translate;
    }
    goto yye_scan;

yye_scan_ahead:
    if (yychar != ELAND_EMPTY)
        YYE_ENQUEUE(YYE_FRONT);
    YYE_RECALL_LAST();
    yye_self->yye_scans_ahead = 1;
#if YYE_WITH_PEEKS && YYE_WITH_PUSH && YYE_WITH_TRACKED_READS
    /* While the parser waits, it expects what the decision does. After that the lookahead is
     * checked again, from where it was read. */
    if (yye_is_offered && yye_self->yye_lookahead_step)
        yye_self->yye_core.yyread_step = yye_self->yye_lookahead_step;
    yye_self->yye_lookahead_step = 0;
    if (!yye_is_offered && yye_steps[yye_step].yyoperation == ELAND_PEEK) {
        yye_self->yye_lookahead_step = yye_self->yye_core.yyread_step;
        yye_self->yye_core.yyread_step = yye_step;
    }
#endif
yye_scan:
#endif
#if YYE_WITH_PUSH
    if (!yye_is_offered) {
#if YYE_WITH_SECTIONS
    yye_suspend:
#endif
        YYDPRINTF((stderr, "Return for a new token:\n"));
        YYE_SAVE();
#if YYE_WITH_MESSAGE_BLOCK
        YYE_RELEASE_REST();
#endif
        yye_self->yye_is_started = 1;
        return YYPUSH_MORE;
    }
    YYDPRINTF((stderr, "Reading a token\n"));
    yye_is_offered = 0;
#if YYE_WITH_SECTIONS
    yye_is_fresh = 1;
#endif
    yychar = yypushed_char;
#if YYE_WITH_PURITY
    if (yypushed_val)
        yylval = *yypushed_val;
#if YYE_WITH_LOCATIONS
    if (yypushed_loc)
        yylloc = *yypushed_loc;
#endif
#else
    yylval = *yypushed_val;
    YYE_LOCATED(yylloc = *yypushed_loc);
#endif
#elif YYE_WITH_FUNCTIONS
    YYDPRINTF((stderr, "Reading a token\n"));
#if YYE_HAS_FUNCTIONS
    yye_result = YYE_FROM_DRIVER(YYE_LEX());
    if (YYE_IS_JUMP(yye_result))
        goto yye_jump;
#else
    YYE_READ_TOKEN();
#endif
#else
    YYDPRINTF((stderr, "Reading a token\n"));
    YYE_READ_TOKEN();
#endif
#if YYE_WITH_QUEUE
#if YYE_WITH_REPAIR
    yye_self->yye_holds_inserted = 0;
#endif
    if (yye_self->yye_scans_ahead) {
        yye_self->yye_scans_ahead = 0;
#if YYE_WITH_GUARDS
        if (yye_self->yye_asks != YYE_ASKS_NOT)
            goto yye_ask_again;
#endif
#if YYE_WITH_PEEKS
        YY_SYMBOL_PRINT("Further ahead is", YYTRANSLATE(yychar < 0 ? 0 : yychar), &yylval, &yylloc);
        YYE_ENQUEUE(YYE_BACK);
        yychar = YYE_DEQUEUE();
        goto yye_run;
#elif YYE_WITH_REPAIR
        YYE_ENQUEUE(YYE_BACK);
        goto yye_mend;
#endif
    }
#endif
#if YYE_WITH_REPAIR
    yye_self->yye_core.yyhas_advanced |= yychar > 0;
#endif

/* Any negative code is the end of the input. */
yye_translate:
    if (!YYE_RARE(YY_CAST(unsigned, yychar) > YYMAXUTOK))
        yye_symbol = YYE_INT(yye_symbols[yychar]);
    else if (yychar > 0)
        yye_symbol = ELAND_UNDEFINED;
    else
        yye_symbol = yychar = ELAND_END;
#if YYE_WITH_CLASS
    if (!yye_self->yye_has_thrown) {
        YY_SYMBOL_PRINT("Next token is", YYE_KIND(yye_symbol), &yylval, &yylloc);
    }
#endif
    if (YYE_RARE(yye_symbol == ELAND_ERROR_TOKEN))
        goto yye_scanner_error;
#if !YYE_WITH_CLASS
#if YYE_DEBUG
    if (yye_symbol == ELAND_END)
        YYDPRINTF((stderr, "Now at end of input.\n"));
    else
        YY_SYMBOL_PRINT("Next token is", YYE_KIND(yye_symbol), &yylval, &yylloc);
#endif
#endif
#if YYE_WITH_FATES
    if (YYE_RARE(!yye_fits(yye_step, yye_call, YY_CAST(yye_size, yye_symbol))))
        goto yyerrlab;
#elif YYE_WITH_LAC && YYE_WITH_CONTEXT
    if (!eland_takes(&yye_self->yye_core, yye_symbol))
        goto yyerrlab;
#elif YYE_WITH_LAC
    if (eland_expected(&yye_self->yye_core, yye_symbol) != yye_symbol)
        goto yyerrlab;
#endif
#if YYE_WITH_SECTIONS && YYE_WITH_PUSH
    /* A section that has stopped at this token is not given it again. */
    if (yye_is_fresh) {
        yye_is_fresh = 0;
        goto yye_enter_compiled;
    }
#endif
#if YYE_WITH_COMPILED
    if (eland_is_call(yye_at))
        goto yye_enter_compiled;
#endif
    goto yye_branch;
#if YYE_WITH_SECTIONS && YYE_WITH_PUSH

    /* A section needs a token. */
    YYE_OFFER(yye_wait);
yye_wait:
    yye_length = 0;
    if (YYE_RARE(yye_is_offered))
        goto yye_look;
#if YYE_WITH_GUARDS
    if (yye_self->yye_queue_length > 0)
        goto yye_look;
#endif
    YYE_NOTE_READ(yye_step);
    goto yye_suspend;
#endif

yye_shift:
    if (YYE_RARE(yyerrstatus))
        yyerrstatus--;
    YYE_NOW(YYE_SHIFTING);
    YY_SYMBOL_PRINT("Shifting", YYE_KIND(yye_symbol), &yylval, &yylloc);
#if YYE_WITH_REPAIR
    if (YYE_RARE(yye_self->yye_core.yyis_mute))
        YYE_DESTROY_LOOKAHEAD("Error: discarding");
    else
#endif
#if YYE_WITH_VARIANTS
        YYE_TAKE_VALUE(yyvsp[1], yye_any);
#else
    yyvsp[1] = YYE_HAND_OVER(yye_value, yylval);
#endif
    YYE_LOCATED(*++yylsp = YYE_HAND_OVER(yye_location, yylloc));
    yyvsp++;
    YYE_NOW(YYE_STEPPING);
    yye_symbol = yychar = ELAND_EMPTY;
    goto yye_pushed;
}
