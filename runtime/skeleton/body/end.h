/* The end of the parse: what is left is destroyed, but for the values of an action that ends it. */
{
yyacceptlab:
#if YYE_WITH_REPAIR
    yye_result = yye_self->yye_core.yyis_mute ? ELAND_REJECTED : ELAND_ACCEPTED;
#else
    yye_result = ELAND_ACCEPTED;
#endif
    goto yye_finish;

#if !YYE_WITH_FUNCTIONS || YYE_WITH_NESTING
    YYE_OFFER(yyreturnlab);
yyreturnlab:
    yye_result = yyresult;
    goto yye_finish;

#endif
yyabortlab:
    yye_result = ELAND_REJECTED;
    goto yye_finish;

yyexhaustedlab:
    YYE_CALL_YYERROR(YY_("memory exhausted"));
    yye_result = ELAND_EXHAUSTED;
#if YYE_WITH_DESTRUCTORS && !YYE_WITH_VARIANTS
#ifdef YYE_CLEANS_UP
    YYE_END_TRY catch (...)
    {
#include "skeleton/body/abandon.h"
        throw;
    }
#endif
#endif

yye_finish:
#if YYE_WITH_VARIANTS
    /* The lookahead is destroyed last, with the state. */
    YYE_NOW(YYE_UNKNOWN);
#if YYE_WITH_REPAIR
    if (yye_self->yye_holds_inserted)
        yychar = ELAND_EMPTY;
#endif
    if (!yyla.empty()) {
        YY_SYMBOL_PRINT("Cleanup: discarding lookahead", yyla.kind(), &yylval, &yylloc);
    }
#else
    if (yychar != ELAND_EMPTY)
        YYE_DESTROY_LOOKAHEAD("Cleanup: discarding lookahead");
#endif
#if YYE_WITH_DISCARDS
    YYE_INTERRUPT();
    if (yye_self->yye_core.yytop > 0 && !yye_self->yye_core.yyis_mute) {
        YYE_UNWIND();
        while (yye_self->yye_core.yytop > 0)
            YYE_DESTROY_TOP("Cleanup: popping", yye_self->yye_core);
    }
#endif
#if YYE_WITH_FUNCTIONS && !YYE_WITH_VARIANTS
yye_return:
#endif
#if YYE_WITH_STARTS && !YYE_WITH_PUSH
    *yye_errors = yynerrs;
#endif
#if YYE_WITH_QUEUE
    YYE_DISCARD_QUEUE();
#endif
#if YYE_WITH_PUSH
#if YYE_WITH_MESSAGE_BLOCK
    YYE_RELEASE_REST();
#endif
    yypstate_clear(yye_self);
#else
#ifndef YYE_IS_GUARDED
    YYE_RELEASE();
#endif
#endif
#if YYE_WITH_PURITY && !YYE_WITH_PUSH
    YY_USE(yynerrs);
#endif
    return yye_result;
}
