/* The stacks double. That of the values does so when bison's would, and by the same means. */
{
yye_grow_values:
    YYE_SAVE();
#ifdef yyoverflow
    {
        const yye_count yysize = yye_self->yye_core.yytop + 1;
        YYPTRDIFF_T yystacksize = yye_self->yye_core.yycapacity;
        yy_state_t *yyss1 = yye_self->yye_states;
        yye_value *yyvs1 = yye_self->yye_values;
#if YYE_WITH_LOCATIONS
        yye_location *yyls1 = yye_self->yye_locations;
        yyoverflow(YY_("memory exhausted"), &yyss1, yysize * YYSIZEOF(*yyss1), &yyvs1,
                   yysize * YYSIZEOF(*yyvs1), &yyls1, yysize * YYSIZEOF(*yyls1), &yystacksize);
        yye_self->yye_locations = yyls1;
#else
        yyoverflow(YY_("memory exhausted"), &yyss1, yysize * YYSIZEOF(*yyss1), &yyvs1,
                   yysize * YYSIZEOF(*yyvs1), &yystacksize);
#endif
        yye_self->yye_states = yyss1;
        yye_self->yye_values = yyvs1;
        yye_self->yye_core.yycapacity = yystacksize;
        YYE_LOAD();
        if (yyvsp >= yye_last)
            YYABORT;
    }
#else
    {
        yye_count yye_capacity = yye_self->yye_core.yycapacity;
        void *yye_block;
        if ((YYMAXDEPTH) <= yye_capacity)
            YYNOMEM;
#if YYE_WITH_CLASS
        yye_capacity += yye_capacity - 1;
#else
        yye_capacity *= 2;
#endif
        if ((YYMAXDEPTH) < yye_capacity)
            yye_capacity = YYMAXDEPTH;
        if (YY_CAST(yye_size, yye_capacity) >= YYE_MOST_BYTES / YYE_ENTRY_SIZE)
            YYNOMEM;
        yye_block = YYSTACK_ALLOC(YYE_BLOCK_SIZE(yye_capacity));
        if (!yye_block)
            YYNOMEM;
        yye_block = yye_move_stacks(yye_self, yye_block, yye_capacity);
        YYE_LOAD();
        YYE_FREE(YYSTACK_FREE, yye_block);
    }
#endif
#if !YYE_WITH_CLASS
    YYDPRINTF((stderr, "Stack size increased to %ld\n", 0L + yye_self->yye_core.yycapacity));
#endif
    goto yye_grown;

yye_grow_calls:
    YYE_SAVE();
    {
        const yye_count yye_capacity = 2 * yye_self->yye_core.yycall_capacity;
        const yye_size yye_entry = YYE_CALL_HALVES * sizeof(eland_index);
        void *yye_old = yye_self->yye_call_block;
        void *yye_block;
        if (YY_CAST(yye_size, yye_capacity) >= YYE_MOST_BYTES / yye_entry)
            YYNOMEM;
        yye_block = YYSTACK_ALLOC(YY_CAST(yye_size, yye_capacity) * yye_entry);
        if (!yye_block)
            YYNOMEM;
        eland_move_calls(&yye_self->yye_core, YY_CAST(eland_index *, yye_block), yye_capacity);
        yye_self->yye_call_block = yye_block;
        YYE_LOAD();
        YYE_FREE(YYSTACK_FREE, yye_old);
    }

yye_grown:
    yye_set_limits(yye_self);
#if YYE_WITH_TOP_DOWN
    if (yye_call >= yye_self->yye_core.yycall_limit)
#else
    if (yye_self->yye_core.yycall_capacity < yye_self->yye_core.yycapacity)
#endif
        goto yye_grow_calls;
#if YYE_WITH_REPAIR
    if (yye_self->yye_core.yyphase != ELAND_PARSING)
        goto yye_mend;
#endif
    goto yye_pushed;
}
