/* Sets `yye_holds` to the verdict of the guard `yye_asked`. */
{
    yye_self->yye_lacks_token = 0;
#if YYE_WITH_FUNCTIONS
#if YYE_HAS_FUNCTIONS
#define YYE_SCAN_FOR_GUARD() ((void)YYE_LEX())
#endif
#endif
#ifndef YYE_SCAN_FOR_GUARD
#define YYE_SCAN_FOR_GUARD YYE_READ_TOKEN
#endif
#pragma push_macro("YYPEEK")
#undef YYPEEK
#define YYPEEK YYE_PEEK_CODE
    YYE_GENERATED(guards);
#pragma pop_macro("YYPEEK")
#undef YYE_SCAN_FOR_GUARD
    if (YYE_RARE(yye_self->yye_lacks_token))
        yye_holds = YYE_LACKS_TOKEN;
}
