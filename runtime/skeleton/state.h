/* The state of a parse that yyparse shares with the runtime and its own helpers. */

#if !YYE_WITH_PURITY
int yychar;
int yynerrs;
YYSTYPE yylval;
#if YYE_WITH_LOCATIONS
YYLTYPE yylloc YYE_FIRST_LOCATION;
#endif

#endif
#if YYE_WITH_CLASS
namespace
{
#endif
#if YYE_WITH_QUEUE
/* A token that has been read ahead. */
typedef struct yye_waiting {
    int yye_code;
#if YYE_WITH_PEEKS
    int yye_refuser; /* the step that found no rule to fit it, or 0 */
#elif YYE_WITH_REPAIR
    int yye_is_new;         /* the parser has not had it yet, and it is not the end of the input */
    int yye_is_inserted;    /* so it has no value to destroy */
#endif
    yye_value yye_lval;
#if YYE_WITH_LOCATIONS
    yye_location yye_lloc;
#endif
} yye_waiting;

#endif
#if YYE_WITH_GUARDS
/* Whether the token being read is for a guard, and if so whether that has a lookahead. */
enum { YYE_ASKS_NOT, YYE_ASKS_WITH_LOOKAHEAD, YYE_ASKS_WITHOUT };

#endif
#if YYE_WITH_NESTING
/* Heads a block that stands in for one from alloca, and is released when the parse ends. */
typedef struct yye_scrap {
    struct yye_scrap *yye_older;
    void (*yye_free)(void *);
} yye_scrap;

#endif
#if YYE_WITH_PUSH
typedef struct yypstate yye_state;
struct yypstate {
#else
typedef struct yye_state yye_state;
struct yye_state {
#endif
    eland_parser yye_core; /* first, so that a callback can get from it to the rest */
    int yye_code;          /* yychar, for the runtime */
    yye_value *yye_values;
#if YYE_WITH_LOCATIONS
    yye_location *yye_locations;
#endif
#ifdef yyoverflow
    yy_state_t *yye_states; /* only for that to copy */
#endif
    /* What is to be released, or null. One block holds the values and the locations. */
    void *yye_value_block;
    void *yye_call_block;
#if YYE_WITH_MESSAGE_BLOCK
    void *yye_message_block;
#endif
#if YYE_WITH_COMPILED
    /* From these on, compiled code might run out of room before it checks again. */
    yye_value *yye_value_limit;
    eland_index *yye_call_limit;
#endif
#if YYE_WITH_FUNCTIONS
    yye_size yye_native_limit;
#if !YYE_WITH_TRACKED_READS
    yye_value *yye_near_limit;
#endif
#if YYE_WITH_ISLANDS
    eland_index yye_exit; /* by which an island has just returned */
    yye_value *yye_exit_top;
#endif
#endif
#if YYE_WITH_NESTING
    yye_scrap *yye_scraps;
#endif
#if YYE_WITH_QUEUE
    yye_waiting *yye_queue; /* a ring */
    int yye_queue_first;
    int yye_queue_length;
    int yye_queue_capacity; /* a power of two */
    int yye_scans_ahead;    /* the token being read is for the queue */
#if YYE_WITH_PEEKS && YYE_WITH_PUSH && YYE_WITH_TRACKED_READS
    int yye_lookahead_step; /* `yyread_step`, while a decision that waits has that; or 0 */
#endif
#if YYE_WITH_GUARDS
    int yye_asks;
    int yye_lacks_token; /* YYPEEK could not read one */
#if YYE_WITH_FUNCTIONS
    int yye_verdict;
#endif
#endif
#if !YYE_WITH_REPAIR
    yye_waiting yye_ring[YYE_RING_SIZE];
#else
    int yye_holds_inserted; /* the lookahead is not the scanner's */
#endif
#endif
#if YYE_WITH_REPAIR && YYE_WITH_RICH_ERRORS && YYE_WITH_LOCATIONS
    long yye_inserted_line; /* of the last opening bracket that a repair has inserted, or -1 */
    long yye_inserted_column;
#endif
#if YYE_WITH_STARTS
    int yye_start;
    yye_value *yye_destination; /* for the start symbol's value, or null */
#endif
#if YYE_WITH_PUSH
#if YYE_WITH_PURITY
    int yynerrs; /* by this name, as authors read it from a yypstate */
#endif
    int yye_is_started;
    eland_index yye_first_calls[YYE_FIRST_CALLS * YYE_CALL_HALVES];
    yye_value yye_first_values[YYINITDEPTH];
#ifdef yyoverflow
    yy_state_t yye_first_states[YYINITDEPTH];
#endif
#if YYE_WITH_LOCATIONS
    yye_location yye_first_locations[YYINITDEPTH];
#endif
#elif YYE_WITH_CLASS
    yye_class *yye_parser;
    yye_symbol_type yye_lookahead;
    int yye_has_thrown; /* the scanner has, a syntax_error */
    int yye_error_count;
#if YYE_WITH_LOCATIONS
    yye_location yye_start; /* of the next `error` */
#endif
#endif
};
#if YYE_WITH_CLASS
} // namespace
#endif

/* Notes how far the stacks may be filled. */
static YYE_INLINE void yye_set_limits(yye_state *yye_self)
{
    eland_parser *const yye_core = &yye_self->yye_core;
    const yye_count yye_calls = yye_core->yycall_capacity - yye_language.yycall_margin;
    yye_core->yycall_limit = yye_core->yycalls + (yye_calls > 0 ? yye_calls : 0);
#if YYE_WITH_COMPILED
    yye_self->yye_call_limit =
        yye_core->yycalls + (yye_calls > YYE_REACH_CALLS ? yye_calls - YYE_REACH_CALLS : 0);
    yye_self->yye_value_limit =
        yye_self->yye_values +
        (yye_core->yycapacity > YYE_REACH_VALUES ? yye_core->yycapacity - YYE_REACH_VALUES : 0);
#endif
}

/* Starts the stacks in the arrays of a function or a yypstate, so that short input allocates
 * nothing. */
#if YYE_WITH_PUSH
#define YYE_FIRST(yye_array) (yye_self->yye_array)
#else
#define YYE_FIRST(yye_array) (yye_array)
#endif
#ifdef yyoverflow
#define YYE_USE_FIRST_STATES() (yye_self->yye_states = YYE_FIRST(yye_first_states))
#else
#define YYE_USE_FIRST_STATES() ((void)0)
#endif
#define YYE_USE_FIRST_STACKS()                                                                     \
    do {                                                                                           \
        yye_self->yye_values = YYE_FIRST(yye_first_values);                                        \
        YYE_LOCATED(yye_self->yye_locations = YYE_FIRST(yye_first_locations));                     \
        yye_self->yye_core.yycalls = YYE_FIRST(yye_first_calls);                                   \
        yye_self->yye_core.yycapacity =                                                            \
            YY_CAST(yye_count, sizeof YYE_FIRST(yye_first_values) / sizeof(yye_value));            \
        yye_self->yye_core.yycall_capacity = YY_CAST(                                              \
            yye_count, sizeof YYE_FIRST(yye_first_calls) / sizeof(eland_index) / YYE_CALL_HALVES); \
        YYE_USE_FIRST_STATES();                                                                    \
        yye_prepare(yye_self);                                                                     \
    } while (0)

static YYE_INLINE void yye_prepare(yye_state *yye_self)
{
    yye_self->yye_core.yylanguage = &yye_language;
    yye_self->yye_core.yylookahead = &yye_self->yye_code;
    yye_self->yye_value_block = yye_self->yye_call_block = YY_NULLPTR;
#if YYE_WITH_MESSAGE_BLOCK
    yye_self->yye_message_block = YY_NULLPTR;
#endif
#if YYE_WITH_NESTING
    yye_self->yye_scraps = YY_NULLPTR;
#endif
#if YYE_WITH_STARTS
    yye_self->yye_start = 0;
    yye_self->yye_destination = YY_NULLPTR;
#endif
#if YYE_WITH_QUEUE && !YYE_WITH_REPAIR
    yye_self->yye_queue = yye_self->yye_ring;
    yye_self->yye_queue_capacity = YYE_RING_SIZE;
#elif YYE_WITH_REPAIR
    yye_self->yye_core.yysearch = YY_NULLPTR;
    yye_self->yye_queue = YY_NULLPTR;
    yye_self->yye_queue_capacity = 0;
#endif
#if YYE_WITH_LIBRARY
    yye_self->yye_core.yymethod = YY_NULLPTR;
#endif
    yye_set_limits(yye_self);
}

/* Readies the state for new input. */
static YYE_INLINE void yye_begin(yye_state *yye_self)
{
#if YYE_WITH_QUEUE
    yye_self->yye_queue_first = yye_self->yye_queue_length = yye_self->yye_scans_ahead = 0;
#endif
#if YYE_WITH_PEEKS && YYE_WITH_PUSH && YYE_WITH_TRACKED_READS
    yye_self->yye_lookahead_step = 0;
#endif
#if YYE_WITH_GUARDS
    yye_self->yye_asks = YYE_ASKS_NOT;
    yye_self->yye_code = ELAND_EMPTY;
#endif
#if YYE_WITH_REPAIR
    yye_self->yye_holds_inserted = 0;
#endif
#if YYE_WITH_REPAIR && YYE_WITH_RICH_ERRORS && YYE_WITH_LOCATIONS
    yye_self->yye_inserted_line = yye_self->yye_inserted_column = -1;
#endif
#if !YYE_WITH_LIBRARY
    eland_begin(&yye_self->yye_core);
#elif YYE_WITH_TOP_DOWN
    eland_begin_topdown(&yye_self->yye_core);
#else
    eland_begin_bottomup(&yye_self->yye_core);
#endif
#if YYE_WITH_STARTS
    yye_self->yye_core.yystep = yye_self->yye_core.yyread_step = YYE_START + yye_self->yye_start;
#endif
}

/* yyparse keeps its place in variables. These hand that to the runtime, and take it back. */
#define YYE_SAVE()                                                                                 \
    (yye_self->yye_core.yytop = yyvsp - yye_self->yye_values,                                      \
     yye_self->yye_core.yycall = yye_call, yye_self->yye_core.yystep = yye_step,                   \
     yye_self->yye_code = yychar)
#define YYE_LOAD()                                                                                 \
    (yyvsp = yye_self->yye_values + yye_self->yye_core.yytop,                                      \
     YYE_LOCATED(yylsp = yye_self->yye_locations + yye_self->yye_core.yytop),                      \
     yye_last = yye_self->yye_values + (yye_self->yye_core.yycapacity - 1),                        \
     yye_call = yye_self->yye_core.yycall, yye_step = yye_self->yye_core.yystep)

#if YYE_WITH_TRACKED_READS
/* To say what was expected, the runtime needs the step and the calls as they were when the parser
 * first looked at the token. Calls that have returned since are set aside, not overwritten. */
#define YYE_NOTE_READ(yye_number)                                                                  \
    (yye_self->yye_core.yyread_step = (yye_number),                                                \
     yye_self->yye_core.yyread_call = yye_self->yye_core.yyintact = yye_call)
#define YYE_NOTE_FIRST_LOOK()                                                                      \
    do {                                                                                           \
        if (yychar == ELAND_EMPTY || !yye_self->yye_core.yyis_noted)                               \
            YYE_NOTE_READ(yye_step);                                                               \
        yye_self->yye_core.yyis_noted = 1;                                                         \
    } while (0)
#define YYE_KEEP_CALLS()                                                                           \
    (YYE_RARE(yye_call < yye_self->yye_core.yyintact)                                              \
         ? eland_keep_calls(&yye_self->yye_core, yye_call)                                         \
         : (void)0)
#else
#define YYE_NOTE_READ(yye_number) ((void)0)
#endif
