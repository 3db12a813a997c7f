/* The driver's variables, starting with the tops of the stacks. */
{
    yye_value *yyvsp;
    yye_value *yye_last; /* with a value here, the stack is full */
    eland_index *yye_call;
#if YYE_WITH_LOCATIONS
    yye_location *yylsp;
#endif
    int yye_step;
    const eland_step *yye_at = yye_steps; /* that step, or bottom-up the reduction that it makes */
    int yye_symbol = ELAND_EMPTY;         /* the lookahead's, once it is known */
    int yye_token = ELAND_EMPTY;          /* yychar as an action found it */
    int yye_length = 0;                   /* how many values belong to the action at hand */
    int yye_result = ELAND_ACCEPTED;
#if !YYE_WITH_FUNCTIONS || YYE_WITH_NESTING
    int yyresult = ELAND_ACCEPTED; /* the author's, for `goto yyreturnlab` */
#endif
#if YYE_WITH_ISLANDS && YYE_WITH_SECTIONS
    eland_index yye_exit = 0;
#endif
#if YYE_WITH_GUARDS
    int yye_asked = 0; /* a guard, and its verdict */
    int yye_holds = 0;
#if YYE_WITH_SECTIONS
    int yye_site = 0; /* the step at which a section has asked it, or 0 for the driver */
#endif
#endif
#if YYE_WITH_MESSAGE_BLOCK
    char yymsgbuf[128];
    char *yymsg = yymsgbuf;
    YYPTRDIFF_T yymsg_alloc = YYSIZEOF(yymsgbuf);
#endif
#if YYE_WITH_QUEUE && YYE_WITH_PUSH
#if defined __cplusplus && __cplusplus >= 201103L
    const auto yye_leftovers = [&] { yye_self->yye_is_started ? (void)0 : YYE_DISCARD_QUEUE(); };
    const yye_finally<decltype(yye_leftovers)> yye_on_exit = {yye_leftovers};
#endif
#elif YYE_WITH_QUEUE
#if defined __cplusplus && __cplusplus >= 201103L
    const auto yye_leftovers = [&] { YYE_DISCARD_QUEUE(); };
    const yye_finally<decltype(yye_leftovers)> yye_on_exit = {yye_leftovers};
#endif
#endif
#if YYE_WITH_DESTRUCTORS
#ifdef YYE_CLEANS_UP
    enum yye_work yye_doing = YYE_UNKNOWN;
    /* These are not read while that is so, but gcc cannot tell. */
    yyvsp = YY_NULLPTR;
    yye_call = YY_NULLPTR;
    yye_step = 0;
#if YYE_WITH_PURITY
    yychar = ELAND_EMPTY;
#endif
#if YYE_WITH_VARIANTS
    /* Variants are destroyed even if an action returns. */
    const auto yye_abandon = [&] {
#include "skeleton/body/abandon.h"
    };
    const yye_finally<decltype(yye_abandon)> yye_on_leaving = {yye_abandon};
#else
    YYE_BEGIN_TRY
#endif
#endif
#endif
}
