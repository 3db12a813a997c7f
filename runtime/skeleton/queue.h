/* The tokens that an LL(k) decision, a guard or a repair has read past the lookahead. Each waits
 * with its value and location. While the scanner runs, the lookahead waits too, in front of the
 * others.
 *
 * Under LL(k), a token that fits no rule is not reported when it is read. The decision takes a rule
 * that fits the tokens before it, and the error is found when the token has become the lookahead.
 */

static YYE_INLINE yye_waiting *yye_queued(const yye_state *yye_self, int yye_position)
{
    const int yye_capacity = yye_self->yye_queue_capacity;
    return &yye_self->yye_queue[(yye_self->yye_queue_first + yye_position + yye_capacity) &
                                (yye_capacity - 1)];
}

static YYE_INLINE void yye_queue_advance(yye_state *yye_self, int yye_n)
{
    yye_self->yye_queue_first = YYE_INT(yye_queued(yye_self, yye_n) - yye_self->yye_queue);
    yye_self->yye_queue_length -= yye_n;
}

enum yye_end { YYE_FRONT, YYE_BACK };

static void yye_enqueue(yye_state *yye_self, enum yye_end yye_to, int yye_code,
                        yye_value *yye_lval YYE_WHERE(yye_location *yye_lloc))
{
    yye_waiting *const yye_new =
        yye_queued(yye_self, yye_to == YYE_FRONT ? -1 : yye_self->yye_queue_length++);
    if (yye_to == YYE_FRONT)
        yye_queue_advance(yye_self, -1);
    yye_new->yye_code = yye_code < 0 ? 0 : yye_code;
#if YYE_WITH_VARIANTS
    yye_new->yye_lval = YYE_MOVE(yye_value, *yye_lval);
#else
    yye_new->yye_lval = *yye_lval;
#endif
    YYE_LOCATED(yye_new->yye_lloc = *yye_lloc);
#if YYE_WITH_PEEKS
    yye_new->yye_refuser = 0;
#elif YYE_WITH_REPAIR
    yye_new->yye_is_new = yye_to == YYE_BACK && yye_code > 0;
    yye_new->yye_is_inserted = yye_to == YYE_FRONT && yye_self->yye_holds_inserted;
#endif
}

/* Gives the code, value and location of the token at the position. A variant is moved out. */
static int yye_recall(const yye_state *yye_self, int yye_position,
                      yye_value *yye_lval YYE_WHERE(yye_location *yye_lloc))
{
    yye_waiting *const yye_old = yye_queued(yye_self, yye_position);
#if YYE_WITH_VARIANTS
    *yye_lval = YYE_MOVE(yye_value, yye_old->yye_lval);
#else
    *yye_lval = yye_old->yye_lval;
#endif
    YYE_LOCATED(*yye_lloc = yye_old->yye_lloc);
    return yye_old->yye_code;
}

/* The same for the first, which then waits no longer. */
static int yye_dequeue(yye_state *yye_self, yye_value *yye_lval YYE_WHERE(yye_location *yye_lloc))
{
    const int yye_code = yye_recall(yye_self, 0, yye_lval YYE_WHERE(yye_lloc));
#if YYE_WITH_REPAIR
    yye_self->yye_holds_inserted = yye_queued(yye_self, 0)->yye_is_inserted;
#elif YYE_WITH_PEEKS && YYE_WITH_TRACKED_READS
    /* The decision that refused it knows what all of its rules expected. */
    if (yye_queued(yye_self, 0)->yye_refuser)
        yye_self->yye_core.yyread_step = yye_queued(yye_self, 0)->yye_refuser;
#endif
    yye_queue_advance(yye_self, 1);
    return yye_code;
}

#define YYE_ENQUEUE(yye_to)                                                                        \
    (yye_enqueue(yye_self, yye_to, yychar, &yylval YYE_WHERE(&yylloc)), yychar = ELAND_EMPTY)
#define YYE_DEQUEUE() yye_dequeue(yye_self, &yylval YYE_WHERE(&yylloc))

/* However a parse ends, this is done, as the author has no way to reach these tokens. */
static void yye_discard_queue(yye_state *yye_self,
                              yye_value *yye_lval YYE_WHERE(yye_location *yye_lloc)
                                  YYE_MORE_FORMALS)
{
    while (yye_self->yye_queue_length > 0) {
        const int yye_code = yye_dequeue(yye_self, yye_lval YYE_WHERE(yye_lloc));
#if YYE_WITH_REPAIR
        if (yye_self->yye_holds_inserted)
            continue;
#endif
        yydestruct("Cleanup: discarding lookahead",
                   YYTRANSLATE(yye_code == YYE_ERROR_CODE ? YYERRCODE : yye_code),
                   yye_lval YYE_WHERE(yye_lloc) YYE_MORE_ACTUALS);
    }
}
#if YYE_WITH_VARIANTS
#define YYE_DISCARD_QUEUE()                                                                        \
    (yyla.clear(), yye_discard_queue(yye_self, &yylval YYE_WHERE(&yylloc) YYE_MORE_ACTUALS))
#else
#define YYE_DISCARD_QUEUE() yye_discard_queue(yye_self, &yylval YYE_WHERE(&yylloc) YYE_MORE_ACTUALS)
#endif

/* The scanner is to find yylval and yylloc as it left them. */
#if YYE_WITH_VARIANTS
#define YYE_RECALL_LAST()                                                                          \
    YYE_LOCATED(                                                                                   \
        (yye_self->yye_queue_length > 0                                                            \
             ? (void)(yylloc = yye_queued(yye_self, yye_self->yye_queue_length - 1)->yye_lloc)     \
             : (void)0))
#else
#define YYE_RECALL_LAST()                                                                          \
    (yye_self->yye_queue_length > 0                                                                \
         ? (void)yye_recall(yye_self, yye_self->yye_queue_length - 1, &yylval YYE_WHERE(&yylloc))  \
         : (void)0)
#endif

#if YYE_WITH_PEEKS
/* The first decision to refuse a token has the most rules still open. */
static YYE_INLINE void yye_refuse(const yye_state *yye_self, int yye_distance, int yye_step)
{
    if (!yye_queued(yye_self, yye_distance - 1)->yye_refuser)
        yye_queued(yye_self, yye_distance - 1)->yye_refuser = yye_step;
}

/* Where an ELAND_PEEK step leads, or 0 if its token has yet to be read. */
static int yye_peek(const yye_state *yye_self, int yye_step)
{
    const eland_slot *const yye_row = yye_slots + yye_steps[yye_step].yyoperand;
    const int yye_distance = YYE_INT(yye_row[ELAND_ERROR_TOKEN].yyvalue);
    int yye_token;
    if (yye_self->yye_queue_length < yye_distance)
        return 0;
    yye_token = YYTRANSLATE(yye_queued(yye_self, yye_distance - 1)->yye_code);
    if (yye_token != ELAND_ERROR_TOKEN && YYE_INT(yye_row[yye_token].yykey) == yye_token)
        return YYE_INT(yye_row[yye_token].yyvalue) / 2;
    yye_refuse(yye_self, yye_distance, yye_step);
    return YYE_INT(yye_steps[yye_step].yynext);
}
#elif YYE_WITH_REPAIR
static int yye_look_ahead(eland_parser *yye_core, int yye_position, int *yye_symbol)
{
    const yye_state *const yye_self = YY_REINTERPRET_CAST(yye_state *, yye_core);
    const int yye_length = yye_self->yye_queue_length;
    if (yye_position < yye_length)
        *yye_symbol = YYTRANSLATE(yye_queued(yye_self, yye_position)->yye_code);
    /* The scanner is not asked again once it has said that the input ends. */
    else if (yye_length > 0 && yye_queued(yye_self, yye_length - 1)->yye_code == 0)
        *yye_symbol = ELAND_END;
    else
        return ELAND_WANTS_TOKEN;
    return ELAND_GO_ON;
}

#endif
#if YYE_WITH_REPAIR || YYE_WITH_GUARDS
/* Moves the tokens to a larger ring, and returns the old one if that is to be released. */
static YYE_COLD yye_waiting *yye_move_queue(yye_state *yye_self, void *yye_block, int yye_capacity)
{
#if YYE_WITH_REPAIR
    yye_waiting *const yye_old = yye_self->yye_queue;
#else
    yye_waiting *const yye_old =
        yye_self->yye_queue != yye_self->yye_ring ? yye_self->yye_queue : YY_NULLPTR;
#endif
    yye_waiting *const yye_new = YY_CAST(yye_waiting *, yye_block);
    int yye_i;
    yye_construct(yye_new, yye_capacity);
    for (yye_i = 0; yye_i < yye_self->yye_queue_length; yye_i++)
        yye_new[yye_i] = YYE_MOVE(yye_waiting, *yye_queued(yye_self, yye_i));
    yye_destruct(yye_old, yye_old ? yye_self->yye_queue_capacity : 0);
    yye_self->yye_queue = yye_new;
    yye_self->yye_queue_first = 0;
    yye_self->yye_queue_capacity = yye_capacity;
    return yye_old;
}

#endif
#if YYE_WITH_REPAIR
/* Applies the repair, whose deleted tokens have been destroyed. An inserted token has a zeroed
 * value, and the location of the token that it stands before. */
static YYE_COLD void yye_edit(yye_state *yye_self)
{
    const eland_repair *const yye_repair = &yye_self->yye_core.yyrepair;
    int yye_from = 0;
    int yye_to = -ELAND_REPAIR_LENGTH;
    int yye_i;
    /* The result is written in the room before the first token, and then moved up to the rest. */
    for (yye_i = 0; yye_i < yye_repair->yycount; yye_i++) {
        const int yye_change = yye_repair->yyedits[yye_i];
        yye_waiting *const yye_new = yye_queued(yye_self, yye_to);
        yye_to += yye_change != ELAND_DELETE;
        if (yye_change < 0) {
            *yye_new = YYE_MOVE(yye_waiting, *yye_queued(yye_self, yye_from++));
        } else {
            YYE_LOCATED(yye_new->yye_lloc = yye_queued(yye_self, yye_from)->yye_lloc);
            yye_new->yye_code = yye_codes[yye_change];
            yye_clear(&yye_new->yye_lval);
            yye_new->yye_is_new = 0;
            yye_new->yye_is_inserted = 1;
        }
    }
    while (yye_to > -ELAND_REPAIR_LENGTH) {
        yye_waiting *const yye_new = yye_queued(yye_self, --yye_to);
        *yye_queued(yye_self, --yye_from) = YYE_MOVE(yye_waiting, *yye_new);
    }
    yye_queue_advance(yye_self, yye_from);
}
#endif
