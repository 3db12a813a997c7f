/* What guards are written in. A guard leaves the lookahead as it is, or unread: the tokens that
 * YYPEEK reads wait in the queue. Where it cannot read one, it says YYEOF and the guard's verdict
 * is void. The driver then gets that token, and asks the guard again. */

/* Verdicts, besides 0 and 1. */
enum { YYE_LACKS_TOKEN = -1, YYE_LACKS_VALUES = -2 };

/* Whether the token so far past the lookahead has yet to be read, and the input has not ended. */
static YYE_INLINE int yye_is_unread(const yye_state *yye_self, int yye_held, yye_count yye_distance)
{
    const int yye_length = yye_self->yye_queue_length;
    return yye_distance >= yye_length + (yye_held != ELAND_EMPTY) &&
           (yye_length > 0 ? yye_queued(yye_self, yye_length - 1)->yye_code : yye_held) !=
               ELAND_END;
}

static YYE_UNUSED YYE_INLINE int yye_code_at(yye_state *yye_self, int yye_held,
                                             yye_count yye_distance)
{
    const yye_count yye_position = yye_distance - (yye_held != ELAND_EMPTY);
    if (yye_distance < 0)
        return YYERRCODE;
    if (yye_position < 0)
        return yye_held;
    if (yye_position < yye_self->yye_queue_length)
        return yye_queued(yye_self, YYE_INT(yye_position))->yye_code;
    yye_self->yye_lacks_token |= yye_is_unread(yye_self, yye_held, yye_distance);
    return ELAND_END;
}

/* The queue needs room for the lookahead and one more token. It stays full if memory runs out. */
#define YYE_QUEUE_IS_FULL YYE_RARE(yye_self->yye_queue_length + 2 > yye_self->yye_queue_capacity)
#define YYE_GROW_QUEUE()                                                                           \
    do {                                                                                           \
        const int yye_room =                                                                       \
            yye_self->yye_queue_capacity < 128 ? 128 : 2 * yye_self->yye_queue_capacity;           \
        void *yye_memory = YY_NULLPTR;                                                             \
        if (yye_room < 1 << 30 &&                                                                  \
            YY_CAST(yye_size, yye_room) < YYE_MOST_BYTES / sizeof(yye_waiting))                    \
            yye_memory = YYMALLOC(YY_CAST(yye_size, yye_room) * sizeof(yye_waiting));              \
        if (yye_memory)                                                                            \
            yye_memory = yye_move_queue(yye_self, yye_memory, yye_room);                           \
        YYE_FREE(YYFREE, yye_memory);                                                              \
    } while (0)

#define YYE_PEEK_AT(yye_n) yye_code_at(yye_self, yychar, yye_n)
#if !YYE_WITH_PUSH
#if defined __GNUC__
#if !YYE_WITH_COMPILED
#define YYE_QUOTE(yye_text) #yye_text
#define YYE_EXPANSION(yye_text) YYE_QUOTE(yye_text)
#endif
#if YYE_WITH_REPAIR
#define YYE_NOTE_ADVANCE() (yye_self->yye_core.yyhas_advanced |= yychar > 0)
#else
#define YYE_NOTE_ADVANCE() ((void)0)
#endif
/* With statements in an expression, the guard reads on by itself. But only the driver calls a yylex
 * that is a macro with statements in it, which may jump or have static variables. */
#define YYE_IS_PLAIN(yye_text) (__builtin_strcspn(yye_text, "{;%") + 1 == sizeof(yye_text))
#undef YYE_PEEK_AT
#define YYE_PEEK_AT(yye_n)                                                                         \
    __extension__({                                                                                \
        const yye_count yye_distance = (yye_n);                                                    \
        while (YYE_IS_PLAIN(YYE_EXPANSION((YYE_CALL_YYLEX))) &&                                    \
               yye_is_unread(yye_self, yychar, yye_distance)) {                                    \
            const int yye_is_held = yychar != ELAND_EMPTY;                                         \
            if (YYE_QUEUE_IS_FULL)                                                                 \
                YYE_GROW_QUEUE();                                                                  \
            if (YYE_QUEUE_IS_FULL)                                                                 \
                break;                                                                             \
            if (yye_is_held)                                                                       \
                YYE_ENQUEUE(YYE_FRONT);                                                            \
            YYE_RECALL_LAST();                                                                     \
            YYDPRINTF((stderr, "Reading a token\n"));                                              \
            YYE_SCAN_FOR_GUARD();                                                                  \
            YYE_PRINT_AHEAD();                                                                     \
            YYE_NOTE_ADVANCE();                                                                    \
            YYE_ENQUEUE(YYE_BACK);                                                                 \
            if (yye_is_held)                                                                       \
                yychar = YYE_DEQUEUE();                                                            \
        }                                                                                          \
        yye_code_at(yye_self, yychar, yye_distance);                                               \
    })
#endif
#endif

#define YYE_PRINT_AHEAD()                                                                          \
    YY_SYMBOL_PRINT("Further ahead is", YYTRANSLATE(yychar < 0 ? 0 : yychar), &yylval, &yylloc)
#define YYE_PRINT_VERDICT(yye_line)                                                                \
    if (!yye_self->yye_lacks_token && yye_holds) {                                                 \
        YYDPRINTF((stderr, "The guard at line " #yye_line " holds\n"));                            \
    } else if (!yye_self->yye_lacks_token) {                                                       \
        YYDPRINTF((stderr, "The guard at line " #yye_line " fails\n"));                            \
    }                                                                                              \
    ((void)0)

/* It heads a guard that has a `$` or an `@`. */
#if YYE_WITH_REPAIR
#define YYE_NEED_VALUES()                                                                          \
    if (YYE_RARE(yye_self->yye_core.yyis_mute)) {                                                  \
        yye_holds = YYE_LACKS_VALUES;                                                              \
        break;                                                                                     \
    }                                                                                              \
    ((void)0)
#else
#define YYE_NEED_VALUES() ((void)0)
#endif

/* Compiled code asks a guard, with so many values on the stack, and then tests YYE_HOLDS. */
#if YYE_WITH_SECTIONS
#define YYE_ASK(yye_guard, yye_place, yye_number)                                                  \
    yye_step = yye_site = (yye_number);                                                            \
    yye_asked = (yye_guard);                                                                       \
    goto yye_ask;                                                                                  \
    YYE_AFTER(yye_number)((void)0)
#define YYE_HOLDS yye_holds
#elif YYE_WITH_FUNCTIONS
#define YYE_ASK(yye_guard, yye_place, yye_number)                                                  \
    YYE_AT(yye_number);                                                                            \
    YYE_WATCH(YYE_HOLDS = YYE_INVOKE(yye_ask)(YYE_PLACE(yye_place), yye_guard));                   \
    if (YYE_RARE(YYE_HOLDS < 0))                                                                   \
    YYE_STOP(yye_number)
#define YYE_HOLDS yye_self->yye_verdict
#endif

#if YYE_WITH_CLASS
#define YYE_PEEK_CODE(yye_n) (yye_token_codes[YYE_PEEK_AT(yye_n)])
#else
#define YYE_PEEK_CODE YYE_PEEK_AT
#endif
#define YYPEEK(yye_n) yye_YYPEEK_is_only_for_a_guard
