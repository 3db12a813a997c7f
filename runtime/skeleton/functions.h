/* The actions and the compiled code as functions, which is quickest. */

#if YYE_WITH_CLASS
#include "skeleton/class/members.h"
#elif YYE_WITH_NESTING
#include "skeleton/nesting.h"
#else
/* At file scope they serve only where yyparse has no variable that the author's code can name. Nor
 * may a macro from another file give it parameters, or make it a member. */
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

#define YYE_HAS_FUNCTIONS 1
#define YYE_DEFINE static
#define YYE_DECLARE(yye_name) YYE_FUNCTION(yye_name);
#define YYE_SELF_FIRST yye_state *yye_self,
#define YYE_SELF yye_self,
#define YYE_ONLY_SELF yye_state *yye_self
#define YYE_SHARE YYE_UNUSED yye_value yyval
#define YYE_SHARE_LOOKAHEAD
#define YYE_SIGNATURE "int " YYE_EXPANSION(yyparse) "()"
#define YYE_LEX() yye_lex(yye_self)
#define YYE_FROM_DRIVER(yye_name) yye_name
#endif
#if YYE_WITH_NESTING

/* What a macro takes from alloca is to last as long as yyparse does, and so comes from the heap. */
#if YYE_HAS_FUNCTIONS && defined __GNUC__
static YYE_INLINE void yye_free_scrap(void *yye_block)
{
    __builtin_free(yye_block);
}

static YYE_UNUSED YYE_INLINE void *yye_alloca(yye_state *yye_self, yye_size yye_bytes)
{
    yye_scrap *const yye_new = YY_CAST(
        yye_scrap *, yye_bytes < YYE_MOST_BYTES ? __builtin_malloc(2 * sizeof *yye_new + yye_bytes)
                                                : YY_NULLPTR);
    if (!yye_new)
        __builtin_trap();
    yye_new->yye_older = yye_self->yye_scraps;
    yye_new->yye_free = yye_free_scrap;
    yye_self->yye_scraps = yye_new;
    return yye_new + 2;
}
#endif
#endif

/* Besides the runtime's outcomes, a function of the author's code can end in these ways. */
enum { YYE_DO_REPORT = ELAND_DO_EXHAUST + 1, YYE_DO_RECOVER, YYE_DO_INSIDE };
#define YYE_IS_JUMP(yye_outcome)                                                                   \
    YYE_RARE((yye_outcome) != ELAND_GO_ON && (yye_outcome) != ELAND_NEW_LOOKAHEAD)

#if YYE_HAS_FUNCTIONS
#define YYE_TOPS YYE_SELF_FIRST yye_value *yyvsp YYE_WHERE(yye_location *yylsp)

/* The author's code finds the variables and labels of yyparse. How it ends is its result. */
#if defined __GNUC__ && !defined __clang__
#define YYE_LABEL(yye_label)                                                                       \
    yye_label:                                                                                     \
    YYE_UNUSED;
#else
#define YYE_LABEL(yye_label)                                                                       \
    YYE_OFFER(yye_label);                                                                          \
    yye_label:
#endif
#define YYE_OPEN()                                                                                 \
    const int yye_quiet = yye_self->yye_core.yyquiet;                                              \
    int yyerrstatus = yye_quiet;                                                                   \
    YYE_SHARE
#define YYE_END_AS(yye_outcome) return yye_self->yye_core.yyquiet = yyerrstatus, yye_outcome
#define YYE_CLOSE(yye_is_upset)                                                                    \
    if (!YYE_RARE(yye_is_upset))                                                                   \
        return ELAND_GO_ON;                                                                        \
    YYE_END_AS(ELAND_NEW_LOOKAHEAD);                                                               \
    YYE_LABEL(yyerrlab) YYE_END_AS(YYE_DO_REPORT);                                                 \
    YYE_LABEL(yyerrlab1) return YYE_DO_RECOVER;                                                    \
    YYE_LABEL(yyerrorlab) return ELAND_DO_ERROR;                                                   \
    YYE_LABEL(yyacceptlab) return ELAND_DO_ACCEPT;                                                 \
    YYE_LABEL(yyabortlab) return ELAND_DO_ABORT;                                                   \
    YYE_LABEL(yyexhaustedlab) return ELAND_DO_EXHAUST

#if !YYE_WITH_CLASS
#define YYE_HELPER(yye_name) YYE_DEFINE YYE_INLINE int yye_name
#define YYE_INVOKE(yye_name) yye_name
#define YYE_ACTION(yye_name) YYE_DEFINE int yye_name(YYE_TOPS)
#if YYE_WITH_LOCATIONS
#define YYE_BEGIN_LOCATION(yye_rule, yye_n)                                                        \
    do {                                                                                           \
        const int yye_outcome = yye_locate(yyvsp, yylsp, (yye_rule) + 1, yye_n);                   \
        if (YYE_IS_JUMP(yye_outcome))                                                              \
            return yye_outcome;                                                                    \
    } while (0)
#endif
#define YYE_BEGIN(yye_rule, yye_n)                                                                 \
    int yye_token;                                                                                 \
    YYE_OPEN();                                                                                    \
    yye_token = yychar;                                                                            \
    YYE_FIRST_VALUE(yye_n);                                                                        \
    YYE_LOCATED(YYE_BEGIN_LOCATION(yye_rule, yye_n))
#define YYE_END(yye_n)                                                                             \
    YYE_STORE(yye_n);                                                                              \
    YYE_CLOSE(yychar != yye_token || yyerrstatus != yye_quiet || YYE_IS_TRACING)
#endif
#if YYE_WITH_NOTATION

/* An action that several rules share is told which is at hand. */
#define YYE_SHARED_ACTION(yye_name) YYE_HELPER(yye_name)(YYE_TOPS, const int yye_rule)
#define YYE_ACT_AS(yye_name, yye_number)                                                           \
    return YYE_INVOKE(yye_name)(YYE_SELF yyvsp YYE_WHERE(yylsp), yye_number)
#define YYE_LENGTH YYE_INT(yye_lengths[yye_rule])
#endif

/* For the driver. Not inlined, so that yyparse's frame does not hold the actions'. */
#define YYE_ACTIONS YYE_DEFINE YYE_NOINLINE int yye_act(YYE_TOPS, int yye_rule)
#define YYE_RULE yye_rule
#define YYE_ACT(yye_name) return YYE_INVOKE(yye_name)(YYE_SELF yyvsp YYE_WHERE(yylsp))
#define YYE_ACT_INSIDE return YYE_DO_INSIDE
#define YYE_DO_NO_ACTION return YYE_INVOKE(yye_join)(YYE_SELF yyvsp YYE_WHERE(yylsp), yye_rule)

#if YYE_HAS_CODE
#include "skeleton/calls.h"
#endif
#endif
#if !YYE_WITH_NESTING || YYE_WITH_CLASS

#include "skeleton/definitions.h"
#endif
