/* When an exception leaves the parser, the %destructors run. For that the stack is read by the step
 * at hand, so yyparse notes when the two do not agree as they usually do. */

#if defined __cplusplus && __cplusplus >= 201103L && (defined __EXCEPTIONS || defined _CPPUNWIND)
#define YYE_CLEANS_UP
enum yye_work {
    YYE_STEPPING,
    YYE_SHIFTING,  /* the step is that after the token, whose value is not on the stack yet */
    YYE_REDUCED,   /* the step is a reduction that has been made */
    YYE_CALLING,   /* compiled functions run, and note their place as the exception passes */
    YYE_UNWINDING, /* the runtime has the place */
    YYE_UNKNOWN    /* a value is being copied, or the parse has not begun or is over */
};
#define YYE_NOW(yye_what) ((void)(yye_doing = (yye_what)))
#define YYE_BEGIN_TRY try {
#define YYE_END_TRY }
#if YYE_WITH_CLASS
#define YYE_IN_PASSING(yye_title) YY_NULLPTR /* as it may be a %printer that has thrown */
#else
#define YYE_IN_PASSING(yye_title) yye_title
#endif
#else
#define YYE_NOW(yye_what) ((void)0)
#endif
