/* Reporting a syntax error, and recovery with the `error` token. After an error, three tokens are
 * taken before another is reported. */
{
/* The scanner has reported the error itself. Its token stays, as one that fits nowhere. */
yye_scanner_error:
#if YYE_WITH_REPAIR
    if (!yyerrstatus)
        goto yyerrlab;
#endif
#if YYE_WITH_CLASS
    yychar = yye_self->yye_has_thrown ? YYE_INT(ELAND_EMPTY) : YYERRCODE;
    yye_self->yye_has_thrown = 0;
#else
    yychar = YYERRCODE;
    YYE_LOCATED(yye_error_start = yylloc);
#endif
    goto yyerrlab1;

yyerrlab:
#if YYE_WITH_REPAIR && YYE_WITH_COMPILED
    /* For compiled code a token is read ahead of the calls that lead to the look at it. */
    while (yye_step > 0 && eland_is_call(&yye_steps[yye_step])) {
        YYE_KEEP_CALLS();
        *yye_call++ = YYE_INDEX(yye_step);
        yye_step = YYE_INT(yye_steps[yye_step].yyoperand);
    }
#endif
    YYE_INTERRUPT();
    yye_length = 0;
#if YYE_WITH_TRACKED_READS
    YYE_NOTE_FIRST_LOOK(); /* a step may fail without having looked at a token */
#endif
#if YYE_WITH_REPAIR
    /* A recovery that YYERROR has begun runs its course by the rules. */
    if (!yyerrstatus)
        goto yye_repair;
yye_report:
#endif
    if (!yyerrstatus) {
#if YYE_WITH_CLASS
#elif YYE_WITH_CUSTOM_ERRORS || YYE_WITH_BISON_MESSAGES
        const yysymbol_kind_t yytoken =
            yychar == ELAND_EMPTY ? YYE_KIND(ELAND_EMPTY) : YYTRANSLATE(yychar);
        const yypcontext_t yye_context = {yye_self, yytoken YYE_WHERE(&yylloc)};
#endif
#if YYE_WITH_CLASS && YYE_WITH_CUSTOM_ERRORS
        ++yynerrs;
        report_syntax_error(yye_class::context(yye_self, yyla));
#elif YYE_WITH_CLASS && YYE_WITH_BISON_MESSAGES
        ++yynerrs;
        YYE_CALL_YYERROR(yysyntax_error_(yypcontext_t(yye_self, yyla)));
#elif YYE_WITH_CUSTOM_ERRORS
        ++yynerrs;
        if (yyreport_syntax_error(&yye_context YYE_MORE_ACTUALS) == ELAND_EXHAUSTED)
            YYNOMEM;
#elif YYE_WITH_BISON_MESSAGES
        const char *yymsgp = yymsg;
        YYPTRDIFF_T yye_bytes;
        ++yynerrs;
        yye_bytes = yye_compose(&yye_context, yymsg, yymsg_alloc);
        if (yye_bytes > yymsg_alloc && yye_bytes <= (YYSTACK_ALLOC_MAXIMUM)) {
            yymsg_alloc = YYSTACK_ALLOC_MAXIMUM;
            if (yye_bytes <= yymsg_alloc / 2)
                yymsg_alloc = 2 * yye_bytes;
            YYE_RELEASE_REST();
            yye_self->yye_message_block = YYSTACK_ALLOC(YY_CAST(yye_size, yymsg_alloc));
            yymsgp = yymsg = YY_CAST(char *, yye_self->yye_message_block);
            yymsg_alloc = yymsg ? yymsg_alloc : 0;
            if (yymsg)
                yye_bytes = yye_compose(&yye_context, yymsg, yymsg_alloc);
        }
        if (yye_bytes > yymsg_alloc)
            yymsgp = YY_("syntax error");
        YYE_CALL_YYERROR(yymsgp);
        if (yye_bytes > yymsg_alloc)
            YYNOMEM;
#elif YYE_WITH_OWN_MESSAGES
        char yye_message[YYE_MESSAGE_SIZE];
        ++yynerrs;
        yye_compose(yye_self, yye_message);
        YYE_CALL_YYERROR(yye_message);
#else
        ++yynerrs;
        YYE_CALL_YYERROR(YY_("syntax error"));
#endif
    }
#if YYE_WITH_REPAIR
    if (yye_self->yye_core.yyphase != ELAND_PARSING)
        goto yye_mend;
#endif
    YYE_LOCATED(yye_error_start = yylloc);
    /* The token did not fit after `error` either. Dropping it is what makes recovery end. */
    if (yyerrstatus == 3) {
        if (yychar == ELAND_END)
            YYABORT;
        if (yychar > 0) {
            YYE_DESTROY_LOOKAHEAD("Error: discarding");
            yychar = ELAND_EMPTY;
        }
    }

yyerrlab1:
    YYE_INTERRUPT();
    yye_length = 0;
    goto yye_recover;

/* The values of the action that says YYERROR are its own business. */
yyerrorlab:
    YYE_INTERRUPT();
#if !YYE_WITH_CLASS
    ++yynerrs;
#endif

yye_recover:
#if YYE_WITH_REPAIR
    /* A yylex or yyerror macro has said YYERROR while the stack is not the rules' to use. */
    if (yye_self->yye_core.yyphase != ELAND_PARSING || yye_self->yye_core.yyis_mute)
        YYABORT;
#endif
    yyerrstatus = 3;
#if YYE_WITH_FRAMES
    YYE_NOW(YYE_UNWINDING);
    YYE_UNWIND();
    while (!eland_take_error(&yye_self->yye_core)) {
        if (yye_self->yye_core.yytop == 0) {
            YYE_LOAD();
            YYABORT;
        }
        YYE_LOCATED(yye_error_start = yye_self->yye_locations[yye_self->yye_core.yytop]);
        YYE_DESTROY_TOP("Error: popping", yye_self->yye_core);
    }
    yye_self->yye_core.yytop++;
#if !YYE_WITH_TOP_DOWN
    yye_self->yye_core.yycall = yye_self->yye_core.yycalls + yye_self->yye_core.yytop;
#endif
    YYE_LOAD();
    YYE_NOW(YYE_UNKNOWN);
#if YYE_WITH_CLASS
    yye_clear(yyvsp);
#else
    *yyvsp = yylval;
#endif
    YYE_NOW(YYE_STEPPING);
#if YYE_WITH_LOCATIONS
    /* `error` reaches from the lowest value that it replaces to the lookahead. */
    {
        const int yyn = 0;
        const int yylen = 0;
        yye_location yyerror_range[3];
        yyerror_range[0] = yyerror_range[1] = *yylsp = yye_error_start;
        yyerror_range[2] = yylloc;
        YY_USE(yyn), YY_USE(yylen), YY_USE(yyerror_range);
#if YYE_WITH_CLASS
        yye_clear_location(yylsp);
        YYLLOC_DEFAULT(*yylsp, YYE_RIGHT_SIDE(yyerror_range), 2);
#else
        YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
#endif
    }
#endif
    YY_SYMBOL_PRINT("Shifting", YYE_KIND(ELAND_ERROR_TOKEN), yyvsp, yylsp);
#if YYE_WITH_PEEKS
    /* Now the tokens that wait may fit after all. */
    {
        int yye_i;
        for (yye_i = 0; yye_i < yye_self->yye_queue_capacity; yye_i++)
            yye_self->yye_queue[yye_i].yye_refuser = 0;
    }
#endif
    yye_symbol = ELAND_EMPTY;
    goto yye_pushed;
#else
    YYE_LOCATED(YY_USE(yye_error_start));
    YYABORT;
#endif
}
