/* What the compiled code is written in, as functions.
 *
 * There is a function for each nonterminal and set of tokens that may continue it. It takes and
 * returns the lookahead. Its values are at fixed places above `yye_base`, and it leaves its result
 * at place 1. To stop, it notes its step and returns YYE_STOPPED, and its callers do the same. */

enum { YYE_STOPPED = ELAND_EMPTY - 1, YYE_DECLINED = ELAND_EMPTY - 2 };

#if YYE_WITH_TRACKED_READS
#define YYE_CALLS(yye_argument) , yye_argument
#define YYE_BEFORE_CALL(yye_number) (*yye_call = (yye_number))
#define YYE_HAS_NO_ROOM(yye_place) YYE_IS_FULL(yye_base + (yye_place))
#else
/* The calls get onto their stack only after a stop. The driver sets a limit on the values that also
 * leaves room for those. */
#define YYE_CALLS(yye_argument)
#define YYE_BEFORE_CALL(yye_number) ((void)0)
#define YYE_HAS_NO_ROOM(yye_place) (yye_base + (yye_place) >= yye_self->yye_near_limit)
#endif

#if YYE_WITH_FATES
/* Going through the open calls for LAC is slow. So a function is given `yye_sure`, a mask of some
 * tokens that are sure to be taken if it returns, and makes such a mask for each of its steps. */
#define YYE_LAC(yye_argument) , yye_argument
#define YYE_MASK(yye_table, yye_n)                                                                 \
    (YY_CAST(yye_size, yye_table[2 * (yye_n) + 1]) << 31 | yye_table[2 * (yye_n)])
#define YYE_SURE_AT(yye_number)                                                                    \
    (YYE_MASK(yye_masks, 2 * (yye_number)) | (YYE_MASK(yye_masks, 2 * (yye_number) + 1) & yye_sure))
#define YYE_IS_REFUSED(yye_number)                                                                 \
    (YYE_RARE(!(YYE_SURE_AT(yye_number) & YYE_MASK(yye_bits, YYE_SYMBOL))) &&                      \
     YYE_MISFITS(yye_number))
#else
#define YYE_LAC(yye_argument)
#endif

#define YYE_FORMAL_PLACE                                                                           \
    YYE_SELF_FIRST yye_value *yye_base YYE_WHERE(yye_location *yye_location_base)                  \
        YYE_CALLS(eland_index *yye_call),                                                          \
        int yye_token YYE_LAC(yye_size yye_sure)
#define YYE_PLACE(yye_n) YYE_SELF yye_base + (yye_n)YYE_WHERE(yye_location_base + (yye_n))
#define YYE_FUNCTION(yye_name) YYE_DEFINE YYE_MAY_INLINE int yye_name(YYE_FORMAL_PLACE)

/* A negative step has been begun: it is a call that has stopped, or an action that has upset. */
static YYE_COLD int yye_stop(yye_state *yye_self,
                             const yye_value *yye_base YYE_CALLS(eland_index *yye_call),
                             int yye_step)
{
    eland_parser *const yye_core = &yye_self->yye_core;
    if (yye_step < 0 && eland_is_call(&yye_steps[-yye_step])) {
#if !YYE_WITH_TRACKED_READS
        *yye_core->yycall++ = YYE_INDEX(-yye_step);
#endif
        return YYE_STOPPED;
    }
    yye_core->yystep = yye_step < 0 ? -yye_step : yye_step;
    yye_core->yytop = yye_base - yye_self->yye_values + yye_depths[yye_core->yystep];
#if YYE_WITH_TRACKED_READS
    yye_core->yycall = yye_call;
#endif
    return YYE_STOPPED;
}
#if !YYE_WITH_TRACKED_READS

/* Before the functions run, with the driver's calls up to `yye_call`. */
static YYE_INLINE void yye_make_room(yye_state *yye_self, yye_value *yye_base,
                                     eland_index *yye_call)
{
    const yye_count yye_n = (yye_self->yye_call_limit - yye_call) / YYE_CALLS_PER_VALUE;
    yye_self->yye_near_limit =
        yye_n < yye_self->yye_value_limit - yye_base ? yye_base + yye_n : yye_self->yye_value_limit;
    yye_self->yye_core.yycall = yye_call;
}

/* After they have stopped, and noted their calls from the innermost out. */
static YYE_INLINE void yye_reverse(eland_index *yye_first, eland_index *yye_end)
{
    for (; yye_end - yye_first > 1; yye_first++) {
        const eland_index yye_outer = *--yye_end;
        *yye_end = *yye_first;
        *yye_first = yye_outer;
    }
}
#endif

/* The functions take at most so much of the native stack, and the few frames between two checks. */
enum { YYE_NATIVE_BYTES = 6144 };
#if defined __GNUC__ && defined __LP64__ && (defined __x86_64__ || defined __aarch64__)
static YYE_INLINE __attribute__((__always_inline__)) yye_size yye_native_end(void)
{
#if defined __x86_64__
    register yye_size yye_end __asm__("rsp");
#else
    register yye_size yye_end __asm__("sp");
#endif
    __asm__ __volatile__("" : "=r"(yye_end));
    return yye_end;
}
#define YYE_IS_NATIVELY_DEEP (yye_native_end() < yye_self->yye_native_limit)
#else
static YYE_NOINLINE yye_size yye_native_end(void)
{
#if defined __GNUC__
    void *const yye_end = __builtin_frame_address(0);
#else
    void *volatile yye_end = YY_CAST(void *, &yye_end);
#endif
    return YY_REINTERPRET_CAST(yye_size, yye_end);
}
/* The stack may grow in either direction. */
#define YYE_IS_NATIVELY_DEEP (yye_native_end() - yye_self->yye_native_limit > 2 * YYE_NATIVE_BYTES)
#endif

/* gcc puts no action with large variables into a function. Another compiler may, so there each
 * function compares the far end of its own frame. */
#if defined __GNUC__ && !defined __clang__
#define YYE_IS_DEEP(yye_place) YYE_RARE(YYE_HAS_NO_ROOM(yye_place) || YYE_IS_NATIVELY_DEEP)
#define YYE_FRAME_IS_DEEP (0)
#else
#define YYE_IS_DEEP(yye_place) YYE_RARE(YYE_HAS_NO_ROOM(yye_place))
#define YYE_FRAME_IS_DEEP YYE_RARE(YYE_IS_NATIVELY_DEEP)
#endif

#define YYE_PROLOGUE(yye_number)                                                                   \
    int yye_step;                                                                                  \
    YYE_SHARE_LOOKAHEAD                                                                            \
    if (YYE_FRAME_IS_DEEP)                                                                         \
    YYE_STOP(yye_number)
#define YYE_EPILOGUE                                                                               \
    yye_stop:                                                                                      \
    YY_USE(yye_token) YYE_LAC(YY_USE(yye_sure)), YYE_LOCATED(YY_USE(yye_location_base));           \
    return yye_stop(yye_self, yye_base YYE_CALLS(yye_call), yye_step)

#if YYE_WITH_DESTRUCTORS
/* Should the expression throw, the function notes `yye_step` as if it had stopped there. */
#ifdef YYE_CLEANS_UP
namespace
{
struct yye_watch {
    yye_state *yye_self;
    const yye_value *yye_base;
#if YYE_WITH_TRACKED_READS
    eland_index *yye_call;
#endif
    const int *yye_step;
    ~yye_watch()
    {
        if (*yye_step)
            yye_stop(yye_self, yye_base YYE_CALLS(yye_call), *yye_step);
    }
};
} // namespace
#define YYE_AT(yye_number) (void)(yye_step = (yye_number))
#define YYE_WATCH(yye_expression)                                                                  \
    ((void)yye_watch{yye_self, yye_base YYE_CALLS(yye_call), &yye_step}, (void)(yye_expression),   \
     YYE_AT(0))
#endif
#endif
#ifndef YYE_WATCH
#define YYE_AT(yye_number) ((void)0)
#define YYE_WATCH(yye_expression) ((void)(yye_expression))
#endif

#define YYE_BEFORE_READ YYE_AT
#define YYE_SCAN() YYE_WATCH(YYE_LEX())

#if YYE_WITH_VARIANTS
#define YYE_SHIFT(yye_place, yye_type)                                                             \
    (YYE_TAKE_VALUE(yye_base[yye_place], yye_type),                                                \
     YYE_LOCATED(yye_location_base[yye_place] = YYE_HAND_OVER(yye_location, yylloc)),              \
     yye_token = yychar = ELAND_EMPTY)
#else
#define YYE_SHIFT(yye_place)                                                                       \
    (yye_base[yye_place] = YYE_HAND_OVER(yye_value, yylval),                                       \
     YYE_LOCATED(yye_location_base[yye_place] = YYE_HAND_OVER(yye_location, yylloc)),              \
     yye_token = yychar = ELAND_EMPTY)
#endif

/* A reduction is given the place of its last value. */
#define YYE_RUN(yye_action, yye_number)                                                            \
    do {                                                                                           \
        int yye_outcome;                                                                           \
        YYE_AT(-(yye_number));                                                                     \
        YYE_WATCH(yye_outcome = yye_action);                                                       \
        if (YYE_RARE(yye_outcome != ELAND_GO_ON)) {                                                \
            yye_self->yye_core.yyoutcome = yye_outcome;                                            \
            yye_self->yye_code = yye_token;                                                        \
            YYE_STOP(-(yye_number));                                                               \
        }                                                                                          \
    } while (0)
#define YYE_REDUCE(yye_action, yye_place, yye_number)                                              \
    YYE_RUN(YYE_INVOKE(yye_action)(YYE_PLACE(yye_place)), yye_number)
#if YYE_WITH_LOCATIONS
#define YYE_JOIN(yye_rule, yye_place, yye_number)                                                  \
    YYE_RUN(YYE_INVOKE(yye_join)(YYE_PLACE(yye_place), yye_rule), yye_number)
#elif YYE_WITH_VARIANTS
#define YYE_CLEAR(yye_place) ((void)0)
#elif YYE_WITH_CLASS
#define YYE_CLEAR(yye_place) (yye_base[yye_place] = yye_base[(yye_place)-1])
#else
#define YYE_CLEAR(yye_place) yye_clear(yye_base + (yye_place))
#endif
#if YYE_WITH_NESTING
/* It is always true, but the compiler is not to find the steps after it unreachable. */
#define YYE_LEAVE_TO_DRIVER(yye_number)                                                            \
    if (yye_base)                                                                                  \
    YYE_STOP(yye_number)
#endif

/* The callee takes over the values above the place. */
#define YYE_CALL(yye_callee, yye_place, yye_number)                                                \
    YYE_BEFORE_CALL(yye_number);                                                                   \
    YYE_AT(-(yye_number));                                                                         \
    YYE_WATCH(yye_token =                                                                          \
                  yye_callee(YYE_PLACE(yye_place) YYE_CALLS(yye_call + 1),                         \
                             yye_token YYE_LAC(YYE_SURE_AT(yye_steps[yye_number].yynext))));       \
    if (YYE_RARE(yye_token == YYE_STOPPED))                                                        \
    YYE_STOP(-(yye_number))

#define YYE_GO_ON_IN(yye_callee)                                                                   \
    return yye_callee(YYE_PLACE(0) YYE_CALLS(yye_call), yye_token YYE_LAC(yye_sure))

#if YYE_WITH_ISLANDS
/* An island says by which exit it returns, and for the driver where that leaves the stack. */
#define YYE_NOTE_TOP(yye_place) (yye_self->yye_exit_top = yye_base + (yye_place))
#define YYE_LEAVE_BY(yye_number) (yye_self->yye_exit = (yye_number))
#define YYE_EXIT yye_self->yye_exit
#endif

/* Runs the function that starts at the step, unless the driver is to do its work. */
#define YYE_ENTRIES YYE_DEFINE YYE_NOINLINE int yye_compiled(YYE_FORMAL_PLACE, int yye_step)
#define YYE_ENTER YYE_GO_ON_IN
