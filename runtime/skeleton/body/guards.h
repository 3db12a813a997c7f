/* How the driver asks the guard of its step. A guard is written once, so sections come here too. */
{
yye_consult:
    yye_asked = YYE_INT(yye_slots[yye_at->yyoperand + ELAND_GUARD_NUMBER].yyvalue);
#if YYE_WITH_SECTIONS
    yye_site = 0;
    YYE_OFFER(yye_ask);
yye_ask:
#endif
#if !YYE_WITH_FUNCTIONS
#include "skeleton/body/verdict.h"
#elif YYE_WITH_NESTING && !YYE_WITH_CLASS
#if YYE_HAS_FUNCTIONS
    yye_holds = YYE_FROM_DRIVER(yye_ask)(YYE_SELF yyvsp YYE_WHERE(yylsp), yye_asked);
#else
#include "skeleton/body/verdict.h"
#endif
#else
    yye_holds = YYE_INVOKE(yye_ask)(YYE_SELF yyvsp YYE_WHERE(yylsp), yye_asked);
#endif
    if (!YYE_RARE(yye_holds < 0)) {
#if YYE_WITH_SECTIONS
        YYE_GENERATED(guard_returns);
#endif
        yye_step =
            YYE_INT(yye_holds ? yye_at->yynext
                              : yye_slots[yye_at->yyoperand + ELAND_GUARD_OTHERWISE].yyvalue);
        goto yye_run;
    }
    yye_length = 0;
#if YYE_WITH_REPAIR
    /* An error has been reported, and to guess the verdict would only invent more. */
    if (yye_holds == YYE_LACKS_VALUES)
        YYABORT;
#endif
    if (YYE_QUEUE_IS_FULL)
        YYE_GROW_QUEUE();
    if (YYE_QUEUE_IS_FULL)
        YYNOMEM;
    yye_self->yye_asks = yychar != ELAND_EMPTY ? YYE_ASKS_WITH_LOOKAHEAD : YYE_ASKS_WITHOUT;
    goto yye_scan_ahead;

/* The token that it lacked has been read. */
yye_ask_again:
    YYE_PRINT_AHEAD();
    YYE_ENQUEUE(YYE_BACK);
    if (yye_self->yye_asks == YYE_ASKS_WITH_LOOKAHEAD)
        yychar = YYE_DEQUEUE();
    yye_self->yye_asks = YYE_ASKS_NOT;
    goto yye_run;
}
