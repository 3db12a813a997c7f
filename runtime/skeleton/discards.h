/* Destroying the values that no action gets. */

#if YYE_WITH_VARIANTS
#define YYE_DESTROY_TOKEN(yye_title)                                                               \
    (yydestruct(yye_title, yyla.kind(), &yylval YYE_WHERE(&yylloc) YYE_MORE_ACTUALS),              \
     yychar = ELAND_EMPTY)
#else
#define YYE_DESTROY_TOKEN(yye_title)                                                               \
    yydestruct(yye_title, YYTRANSLATE(yychar), &yylval YYE_WHERE(&yylloc) YYE_MORE_ACTUALS)
#endif
#if YYE_WITH_REPAIR
#define YYE_DESTROY_LOOKAHEAD(yye_title)                                                           \
    do {                                                                                           \
        if (yychar == YYE_ERROR_CODE)                                                              \
            yychar = YYERRCODE;                                                                    \
        if (!yye_self->yye_holds_inserted)                                                         \
            YYE_DESTROY_TOKEN(yye_title);                                                          \
    } while (0)
#else
#define YYE_DESTROY_LOOKAHEAD YYE_DESTROY_TOKEN
#endif

#if YYE_WITH_FRAMES
#if YYE_WITH_MARKS
#define YYE_SYMBOL_OF(yye_mark) YYE_KIND(yye_marks[yye_mark].yysymbol)
#else
#define YYE_SYMBOL_OF(yye_number) YYE_KIND((yye_number) + 0)
#endif
#if YYE_WITH_CLASS
#define YYE_POP(yye_walk)                                                                          \
    (yye_expire(yye_self->yye_values + (yye_walk).yytop), eland_pop(&(yye_walk)))
#else
#define YYE_POP(yye_walk) eland_pop(&(yye_walk))
#endif
/* Destroys the top value of a parser that is being unwound, and pops it. */
#define YYE_DESTROY_TOP(yye_title, yye_walk)                                                       \
    (yydestruct(yye_title, YYE_SYMBOL_OF(eland_top(&(yye_walk))),                                  \
                yye_self->yye_values +                                                             \
                    (yye_walk).yytop YYE_WHERE(yye_self->yye_locations + (yye_walk).yytop)         \
                        YYE_MORE_ACTUALS),                                                         \
     YYE_POP(yye_walk))

/* Starts to unwind the parser, and pops the values of the action at hand. They are its own
 * business, unless they are variants. */
#if YYE_WITH_VARIANTS
#define YYE_UNWIND()                                                                               \
    for (eland_unwind(&yye_self->yye_core, 0); yye_length > 0; yye_length--)                       \
    YYE_DESTROY_TOP(YY_NULLPTR, yye_self->yye_core)
#elif YYE_WITH_CLASS
#define YYE_UNWIND()                                                                               \
    for (eland_unwind(&yye_self->yye_core, 0); yye_length > 0; yye_length--)                       \
    YYE_POP(yye_self->yye_core)
#else
#define YYE_UNWIND() (eland_unwind(&yye_self->yye_core, yye_length), yye_length = 0)
#endif
#endif

#if YYE_WITH_DESTRUCTORS
#include "skeleton/exceptions.h"
#else
#define YYE_NOW(yye_what) ((void)0)
#endif
