/* The functions. In them the author's code finds itself in yyparse, if it asks. */

#if YYE_HAS_FUNCTIONS
#if defined __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winline"
#pragma push_macro("__func__")
#pragma push_macro("__FUNCTION__")
#pragma push_macro("__PRETTY_FUNCTION__")
#if defined __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wkeyword-macro"
#pragma clang diagnostic ignored "-Wreserved-id-macro"
#endif
#if YYE_WITH_NESTING
#pragma push_macro("alloca")
#pragma push_macro("__builtin_alloca")
#ifndef __builtin_alloca
#define __builtin_alloca(yye_bytes) yye_alloca(yye_self, yye_bytes)
#endif
#ifndef alloca
#define alloca(yye_bytes) __builtin_alloca(yye_bytes)
#endif
#endif
#ifndef __func__
#define __func__ YYE_EXPANSION(yyparse)
#endif
#ifndef __FUNCTION__
#define __FUNCTION__ YYE_EXPANSION(yyparse)
#endif
#if defined __PRETTY_FUNCTION__
#elif defined __cplusplus
#define __PRETTY_FUNCTION__ YYE_SIGNATURE
#elif defined __clang__
#define __PRETTY_FUNCTION__ "int " YYE_EXPANSION(yyparse) "(void)"
#else
#define __PRETTY_FUNCTION__ YYE_EXPANSION(yyparse)
#endif
#if defined __clang__
#pragma clang diagnostic pop
#endif
#endif

YYE_HELPER(yye_lex)(YYE_ONLY_SELF)
{
    YYE_OPEN();
    YYE_READ_TOKEN();
    YYE_CLOSE(yyerrstatus != yye_quiet);
}

#if YYE_WITH_LOCATIONS && YYE_WITH_CLASS
YYE_HELPER(yye_locate)
(yye_state *yye_self, yye_symbol_type *yye_result, yye_location *yylsp, int yylen)
{
    YYE_SHARE;
    yye_symbol_type &yylhs = *yye_result;
    YY_USE(yylhs), YY_USE(yylsp), YY_USE(yylen);
    YYE_LOCATE(yylen);
    return 0;
}

#elif YYE_WITH_LOCATIONS
/* The one place where YYLLOC_DEFAULT is expanded for these actions. */
YYE_HELPER(yye_locate)(YYE_TOPS, const int yyn, const int yylen)
{
    YYE_OPEN();
    YY_USE(yyvsp), YY_USE(yylsp), YY_USE(yyn), YY_USE(yylen);
    /* It works on a copy, as a processor is slow to read back what it has just stored in parts. */
    {
        yye_location *const yye_result = &yyloc;
        {
#if defined __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif
            yye_location yyloc = *yye_result;
#if defined __GNUC__
#pragma GCC diagnostic pop
#endif
            YYE_LOCATE(yylen);
            *yye_result = yyloc;
        }
    }
    YYE_CLOSE(yyerrstatus != yye_quiet);
}

#endif
#if YYE_WITH_GUARDS
YYE_HELPER(yye_ask)(YYE_TOPS, int yye_asked)
{
#if YYE_WITH_CLASS
    YYE_UNUSED yye_class *const yye_parser = this;
#endif
    int yye_holds = 0;
    YYE_OPEN();
    YY_USE(yyerrstatus), YY_USE(yyvsp), YYE_LOCATED(YY_USE(yylsp));
#include "skeleton/body/verdict.h"
    return yye_holds;
}

#endif
/* For the rules with no action. */
YYE_HELPER(yye_join)(YYE_TOPS, int yye_rule)
{
    const int yye_n = YYE_INT(yye_lengths[yye_rule]);
    YYE_BEGIN(yye_rule, yye_n);
    YYE_END(yye_n);
}
#endif

YYE_GENERATED(action_functions);

#if YYE_HAS_FUNCTIONS
#if defined __GNUC__
#pragma pop_macro("__PRETTY_FUNCTION__")
#pragma pop_macro("__FUNCTION__")
#pragma pop_macro("__func__")
#if YYE_WITH_NESTING
#pragma pop_macro("__builtin_alloca")
#pragma pop_macro("alloca")
#endif
#endif

YYE_GENERATED(functions);
#if defined __GNUC__
#pragma GCC diagnostic pop
#endif
#endif
