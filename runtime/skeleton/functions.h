/* The actions and the compiled code as functions, which is quickest. It serves only where yyparse
 * has no variable that the author's code can name: no parameter, and no purity. */

/* Nor may a macro from another file give it parameters, or make it a member. */
typedef char yye_this_yyparse_needs_define_eland_actions_inside
    [sizeof YYE_EXPANSION(yyparse(void)) == sizeof YYE_EXPANSION(yyparse) + 6 ? 1 : -1];
#ifdef __cplusplus
namespace
{
struct yye_a_member_yyparse_needs_define_eland_actions_inside {
    int yyparse(void);
};
} // namespace
#endif

/* An action says how it ended by its result. It finds itself in yyparse if it asks. */
#define YYACCEPT return ELAND_DO_ACCEPT
#define YYABORT return ELAND_DO_ABORT
#define YYERROR return ELAND_DO_ERROR
#define YYNOMEM return ELAND_DO_EXHAUST
#define YYBACKUP(yye_code, yye_lval) yye_YYBACKUP_needs_define_eland_method_lalr
#if defined __GNUC__
#pragma push_macro("__func__")
#pragma push_macro("__FUNCTION__")
#pragma push_macro("__PRETTY_FUNCTION__")
#if defined __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wkeyword-macro"
#pragma clang diagnostic ignored "-Wreserved-id-macro"
#endif
#ifndef __func__
#define __func__ YYE_EXPANSION(yyparse)
#endif
#ifndef __FUNCTION__
#define __FUNCTION__ YYE_EXPANSION(yyparse)
#endif
#if defined __PRETTY_FUNCTION__
#elif defined __cplusplus
#define __PRETTY_FUNCTION__ "int " YYE_EXPANSION(yyparse) "()"
#elif defined __clang__
#define __PRETTY_FUNCTION__ "int " YYE_EXPANSION(yyparse) "(void)"
#else
#define __PRETTY_FUNCTION__ YYE_EXPANSION(yyparse)
#endif
#if defined __clang__
#pragma clang diagnostic pop
#endif
#endif

#define YYE_ACTION(yye_name) static int yye_name(yye_state *yye_self, yye_value *yyvsp)
#define YYE_ENTER()                                                                                \
    const int yye_quiet = yye_self->yye_core.yyquiet;                                              \
    int yyerrstatus = yye_quiet
#define YYE_LEAVE()                                                                                \
    if (yyerrstatus == yye_quiet)                                                                  \
        return ELAND_GO_ON;                                                                        \
    yye_self->yye_core.yyquiet = yyerrstatus;                                                      \
    return ELAND_NEW_LOOKAHEAD
#define YYE_BEGIN(yye_n)                                                                           \
    YYE_ENTER();                                                                                   \
    yye_value yyval;                                                                               \
    YYE_FIRST_VALUE(yye_n)
#define YYE_END(yye_n)                                                                             \
    YYE_STORE(yye_n);                                                                              \
    YYE_LEAVE()

static YYE_INLINE int yye_lex(yye_state *yye_self)
{
    YYE_ENTER();
    yychar = YYE_CALL_YYLEX;
    YYE_LEAVE();
}

YYE_GENERATED(action_functions);
#if defined __GNUC__
#pragma pop_macro("__PRETTY_FUNCTION__")
#pragma pop_macro("__FUNCTION__")
#pragma pop_macro("__func__")
#endif
#undef YYACCEPT
#undef YYABORT
#undef YYERROR
#undef YYNOMEM

/* There is a function for each nonterminal and set of tokens that may continue it. It takes and
 * returns the lookahead, and leaves its value on the stack. To stop, it notes its step and returns
 * YYE_STOPPED, and its callers note their calls and do the same. */

enum { YYE_STOPPED = ELAND_EMPTY - 1 };

#define YYE_PLACE yye_state *yye_self, yye_value *yyvsp, eland_index *yye_call
#define YYE_FUNCTION(yye_name) static int yye_name(YYE_PLACE, int yye_token)

static YYE_COLD int yye_stop(YYE_PLACE, int yye_token, int yye_step)
{
    yychar = yye_token;
    YYE_SAVE();
    return YYE_STOPPED;
}

/* The same where a token has been read, so that even ELAND_EMPTY means the end of the input. */
static YYE_COLD int yye_stop_at_token(YYE_PLACE, int yye_token, int yye_step)
{
    return yye_stop(yye_self, yyvsp, yye_call, yye_token < 0 ? 0 : yye_token, yye_step);
}

/* The same after an action, which found `yye_token` as the lookahead. */
static YYE_COLD int yye_stop_at_action(YYE_PLACE, int yye_token, int yye_outcome, int yye_step)
{
    YYE_SAVE();
    yye_self->yye_code = yye_token;
    yye_self->yye_core.yyoutcome =
        yye_outcome == ELAND_GO_ON ? YYE_INT(ELAND_NEW_LOOKAHEAD) : yye_outcome;
    return YYE_STOPPED;
}

#define YYE_STOP(yye_number) return yye_stop(yye_self, yyvsp, yye_call, yye_token, yye_number)
#define YYE_STOP_AT_TOKEN(yye_number)                                                              \
    return yye_stop_at_token(yye_self, yyvsp, yye_call, yye_token, yye_number)

/* The functions take at most so much of the native stack, and one frame more. Each compares the far
 * end of its own frame, so it does not matter what the compiler has put there. */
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

#define YYE_PROLOGUE(yye_number)                                                                   \
    if (YYE_RARE(YYE_IS_NATIVELY_DEEP))                                                            \
    YYE_STOP(yye_number)

/* One that calls no other can only add its own frame, into which gcc puts no large action. */
#if defined __GNUC__ && !defined __clang__
#define YYE_LEAF_PROLOGUE(yye_number) (YY_USE(yye_self), YY_USE(yyvsp), YY_USE(yye_call))
#else
#define YYE_LEAF_PROLOGUE YYE_PROLOGUE
#endif

#define YYE_SCAN(yye_number)                                                                       \
    if (YYE_RARE(yye_lex(yye_self) != ELAND_GO_ON || YYE_IS_TRACING))                              \
        return yye_stop_at_token(yye_self, yyvsp, yye_call, yychar, yye_number);                   \
    yye_token = yychar

#define YYE_REDUCE(yye_action, yye_n, yye_number)                                                  \
    do {                                                                                           \
        int yye_outcome;                                                                           \
        yychar = yye_token;                                                                        \
        yye_outcome = yye_action(yye_self, yyvsp);                                                 \
        if (YYE_RARE(yye_outcome != ELAND_GO_ON || yychar != yye_token || YYE_IS_TRACING))         \
            return yye_stop_at_action(yye_self, yyvsp, yye_call, yye_token, yye_outcome,           \
                                      yye_number);                                                 \
        yyvsp += 1 - (yye_n);                                                                      \
    } while (0)

/* Unless reads are tracked, the calls get onto their stack only after a stop. */
#if YYE_WITH_TRACKED_READS
#define YYE_BEFORE_CALL(yye_number) (*yye_call = (yye_number))
#else
#define YYE_BEFORE_CALL(yye_number) ((void)0)
#endif

/* The callee takes over the top `yye_n` values. */
#define YYE_CALL(yye_callee, yye_n, yye_number)                                                    \
    do {                                                                                           \
        YYE_BEFORE_CALL(yye_number);                                                               \
        yye_token = yye_callee(yye_self, yyvsp, yye_call + 1, yye_token);                          \
        if (YYE_RARE(yye_token == YYE_STOPPED))                                                    \
            return *yye_call = (yye_number), yye_token;                                            \
        yyvsp += 1 - (yye_n);                                                                      \
    } while (0)

#if YYE_WITH_ISLANDS
/* An island says by which exit it returns, and where that leaves the stack. */
#define YYE_LEAVE_BY(yye_number) (yye_self->yye_exit = (yye_number), yye_self->yye_exit_top = yyvsp)
#define YYE_EXIT() (yyvsp = yye_self->yye_exit_top, yye_self->yye_exit)
#endif

#define YYE_GO_ON_IN(yye_callee) return yye_callee(yye_self, yyvsp, yye_call, yye_token)

/* Lets the function make the call that the driver has saved. Afterwards the driver goes on from
 * what is saved then. */
static YYE_NOINLINE void yye_enter(yye_state *yye_self, int (*yye_callee)(YYE_PLACE, int),
                                   int yye_n, enum yye_held yye_wanted)
{
    eland_parser *const yye_core = &yye_self->yye_core;
    const yye_count yye_top = yye_core->yytop;
    int yye_token = yychar;
    YY_USE(&yye_stop_at_token), YY_USE(&yye_stop_at_action);
    if (!YYE_HOLDS(yye_wanted))
        return;
    yye_self->yye_native_limit = yye_native_end() - YYE_NATIVE_BYTES;
    yye_token = yye_callee(yye_self, yye_self->yye_values + yye_top, yye_core->yycall, yye_token);
    if (yye_token == YYE_STOPPED)
        return;
    yychar = yye_token;
    yye_core->yytop = yye_top + 1 - yye_n;
    yye_core->yystep = YYE_INT(yye_steps[*--yye_core->yycall].yynext);
#if YYE_WITH_ISLANDS
    if (yye_steps[yye_core->yystep].yyoperation == ELAND_EXIT) {
        yye_core->yytop = yye_self->yye_exit_top - yye_self->yye_values;
        yye_core->yystep = eland_return(&yye_language, *yye_core->yycall, yye_self->yye_exit);
    }
#endif
}

YYE_GENERATED(functions);
