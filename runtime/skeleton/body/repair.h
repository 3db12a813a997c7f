/* Recovery by repair. The runtime searches, and says what it needs done meanwhile. */
{
yye_repair:
#if YYE_WITH_GUARDS
    /* The last repair guessed wrong about a guard. Another would do so again. */
    if (!yye_self->yye_core.yyhas_advanced && yychar != ELAND_EMPTY) {
        if (yychar == ELAND_END)
            YYABORT;
        YYE_DESTROY_LOOKAHEAD("Error: discarding");
        yye_symbol = yychar = ELAND_EMPTY;
        goto yye_run;
    }
#endif
    yye_self->yye_core.yysearch = YYMALLOC(eland_repair_size(&yye_self->yye_core));
    if (!yye_self->yye_core.yysearch)
        YYNOMEM;
    eland_repair_begin(&yye_self->yye_core, yye_self->yye_core.yysearch);

yye_mend:
    /* There is always room for the lookahead, for the next token, and to apply a repair. */
    if (yye_self->yye_queue_length + 2 * ELAND_REPAIR_LENGTH > yye_self->yye_queue_capacity) {
        const int yye_capacity =
            yye_self->yye_queue_capacity ? 2 * yye_self->yye_queue_capacity : 128;
        void *yye_block = YYMALLOC(YY_CAST(yye_size, yye_capacity) * sizeof(yye_waiting));
        if (!yye_block)
            YYNOMEM;
        yye_block = yye_move_queue(yye_self, yye_block, yye_capacity);
        YYE_FREE(YYFREE, yye_block);
    }
    if (yychar != ELAND_EMPTY)
        YYE_ENQUEUE(YYE_FRONT);
    yye_symbol = ELAND_EMPTY;
    {
        const enum eland_need yye_need = eland_repair_next(&yye_self->yye_core);
        YYE_LOAD();
        if (yye_need == ELAND_NEEDS_NOTHING) {
            YYE_FREE(YYFREE, yye_self->yye_core.yysearch);
            goto yye_grown;
        }
        if (yye_need == ELAND_NEEDS_TOKEN)
            goto yye_scan_ahead;
        if (yye_need == ELAND_NEEDS_CALLS)
            goto yye_grow_calls;
        if (yye_need == ELAND_NEEDS_VALUES)
            goto yye_grow_values;
        if (yye_need == ELAND_NEEDS_END)
            YYABORT;
        if (yye_need == ELAND_NEEDS_REPORT) {
            yye_self->yye_code = yychar = YYE_DEQUEUE();
            goto yye_report;
        }
        if (yye_need == ELAND_NEEDS_DISCARD) {
            eland_parser yye_walk = yye_self->yye_core;
            eland_unwind(&yye_walk, 0);
            while (yye_walk.yytop > 0)
                YYE_DESTROY_TOP("Error: popping", yye_walk);
        } else {
            const eland_repair *const yye_edits = &yye_self->yye_core.yyrepair;
            int yye_position = 0;
            int yye_i;
            for (yye_i = 0; yye_i < yye_edits->yycount; yye_i++) {
                if (yye_edits->yyedits[yye_i] == ELAND_DELETE) {
                    yychar = yye_recall(yye_self, yye_position, &yylval YYE_WHERE(&yylloc));
                    yye_self->yye_holds_inserted =
                        yye_queued(yye_self, yye_position)->yye_is_inserted;
                    YYE_DESTROY_LOOKAHEAD("Error: discarding");
                }
#if YYE_WITH_RICH_ERRORS && YYE_WITH_LOCATIONS
                if (yye_edits->yyedits[yye_i] >= 0)
                    yye_note_insertion(yye_self, yye_edits->yyedits[yye_i],
                                       &yye_queued(yye_self, yye_position)->yye_lloc);
#endif
                yye_position += yye_edits->yyedits[yye_i] < 0;
            }
            yychar = ELAND_EMPTY;
            yye_edit(yye_self);
        }
    }
    goto yye_mend;
}
