/* The one function in which the author's code runs, or from which it is called. Its parts, in the
 * files included here, jump to each other's labels. */

#ifdef YYE_HIDES_STATIC
#pragma pop_macro("static")
#endif

/* At a label that an action may jump to: saves the parser's place. */
#if YYE_WITH_SECTIONS
#define YYE_SETTLE()                                                                               \
    (yye_step < 0 ? (void)(yye_step = -yye_step, yye_at = &yye_steps[yye_step],                    \
                           yye_length = YYE_INT(yye_lengths[yye_at->yyoperand]))                   \
                  : (void)0)
#define YYE_INTERRUPT() (YYE_SETTLE(), YYE_SAVE())
#else
#define YYE_INTERRUPT YYE_SAVE
#endif

#if YYE_WITH_PUSH && YYE_WITH_PURITY
YYE_GENERATED(error_count_macro);

int yypush_parse(yypstate *yyps, int yypushed_char,
                 yye_value const *yypushed_val YYE_WHERE(yye_location *yypushed_loc)
                     YYE_MORE_FORMALS)
#elif YYE_WITH_PUSH

int yypush_parse(yypstate *yyps YYE_MORE_FORMALS)
#elif YYE_WITH_CLASS

int yye_class::parse()
#elif YYE_WITH_STARTS

static int yye_parse_from(YYE_START_FORMALS)
#else

int yyparse(YYE_FORMALS)
#endif
{
#if YYE_WITH_PUSH
    yye_state *const yye_self = yyps;
    int yye_is_offered = 1; /* the pushed token has yet to be read */
#if YYE_WITH_SECTIONS
    int yye_is_fresh = 0; /* it has been read, but not yet shown to compiled code */
#endif
#if !YYE_WITH_PURITY
    /* Actions may run, and change these, before that. */
    const int yypushed_char = yychar;
    const yye_value yye_pushed_value = yylval;
    const yye_value *const yypushed_val = &yye_pushed_value;
#if YYE_WITH_LOCATIONS
    yye_location yye_pushed_location = yylloc;
    yye_location *const yypushed_loc = &yye_pushed_location;
#endif
#endif
#else
    eland_index yye_first_calls[YYE_FIRST_CALLS * YYE_CALL_HALVES];
    yye_value yye_first_values[YYINITDEPTH];
#if YYE_WITH_LOCATIONS
    yye_location yye_first_locations[YYINITDEPTH];
#endif
#ifdef yyoverflow
    yy_state_t yye_first_states[YYINITDEPTH];
#endif
    yye_state yye_own;
    YYE_GUARD(&yye_own);
#if !YYE_WITH_FUNCTIONS
    int yyerrstatus = 0; /* how many tokens to take before errors are reported again */
#endif
#if YYE_WITH_PURITY && !YYE_WITH_CLASS
    int yynerrs;
#endif
#endif
#if YYE_WITH_CLASS
    yye_class *const yye_parser = yye_own.yye_parser = this;
    symbol_type &yyla = yye_own.yye_lookahead;
    int &yynerrs = yye_own.yye_error_count;
#else
#if YYE_WITH_PURITY
    int yychar;
    yye_value yylval;
#if YYE_WITH_LOCATIONS
    yye_location yylloc;
#endif
#endif

#if !YYE_WITH_FUNCTIONS || YYE_WITH_NESTING
    yye_value yyval;
#endif
#if YYE_WITH_LOCATIONS
    yye_location yyloc;
    yye_location yye_error_start;
#endif
#endif
#if YYE_WITH_NESTING && !YYE_WITH_CLASS

/* Functions have some of the driver's names for their own, and blocks use the driver's. */
#if !YYE_HAS_FUNCTIONS
#include "skeleton/body/variables.h"
#define yyerrstatus (yye_self->yye_core.yyquiet)
#if YYE_WITH_QUEUE
#include "skeleton/returning.h"
#endif
#endif
    YYE_NEST_OPENING
#include "skeleton/definitions.h"
    YYE_NEST_CLOSING
#if YYE_HAS_FUNCTIONS
#include "skeleton/body/variables.h"
#else
#undef yyerrstatus
#if YYE_WITH_QUEUE
#ifndef __cplusplus
#undef return
#endif
#endif
#endif
#else
#include "skeleton/body/variables.h"
#endif
#if YYE_WITH_PUSH || YYE_WITH_FUNCTIONS
#pragma push_macro("yyerrstatus")
#undef yyerrstatus
#define yyerrstatus (yye_self->yye_core.yyquiet)
#endif

#if !YYE_WITH_PUSH
    YYE_USE_FIRST_STACKS();
#if YYE_WITH_STARTS
    YYE_CHOOSE_START(yye_self);
#endif
    yye_begin(yye_self);
#endif
    YYE_USE_PARAMETERS;
    YYE_OFFER(yyacceptlab);
    YYE_OFFER(yyerrorlab);
#if YYE_WITH_CLASS
    yye_self->yye_core.yytop = 0;
    yye_move_stacks(yye_self, yye_allocate(YYE_BLOCK_SIZE(YYE_FIRST_BLOCK)), YYE_FIRST_BLOCK);
    yye_set_limits(yye_self);
    yye_self->yye_has_thrown = 0;
#if YYE_WITH_VARIANTS
    yylval.yye_zero();
#endif
    YYE_LOCATED(yye_clear_location(&yye_error_start));
#else
    yychar = ELAND_EMPTY;
#if YYE_WITH_PURITY
    yye_clear(&yylval);
    YYE_LOCATED(yye_clear_location(&yylloc));
#endif
#if !YYE_WITH_FUNCTIONS || YYE_WITH_NESTING
    yye_clear(&yyval);
#endif
#if YYE_WITH_LOCATIONS
    yye_clear_location(&yyloc);
    yye_error_start = yyloc;
#endif
#endif
#if YYE_WITH_LIBRARY
    if (!yye_self->yye_core.yymethod) {
        yye_self->yye_core.yytop = yye_self->yye_core.yystep = 0;
        yye_self->yye_core.yycall = yye_self->yye_core.yycalls;
        YYE_LOAD();
        YYE_CALL_YYERROR(YY_("this parser needs a newer libeland"));
        return ELAND_EXHAUSTED;
    }
#endif
#if YYE_WITH_PUSH
    /* Should an action return or throw, the next call starts anew. */
    if (yye_self->yye_is_started) {
        yye_self->yye_is_started = 0;
        YYE_LOAD();
        YYE_NOW(YYE_STEPPING);
#if YYE_WITH_QUEUE
        if (yye_self->yye_scans_ahead)
            goto yye_scan_ahead;
#endif
#if YYE_WITH_SECTIONS
        goto yye_look;
#else
        goto yye_run;
#endif
    }
    yypstate_clear(yye_self);
#endif

#if YYE_WITH_FRESH_COUNT
    yynerrs = 0;
#endif
    YYE_LOAD();
    yye_clear(yyvsp);
    YYDPRINTF((stderr, "Starting parse\n"));
    YYE_NOW(YYE_STEPPING);
    YYE_GENERATED(initial_action);
#if YYE_WITH_CLASS && !YYE_WITH_VARIANTS
    *yyvsp = yylval;
#endif
#if YYE_WITH_PUSH && YYE_WITH_LOCATIONS
    *yylsp = yypushed_loc ? *yypushed_loc : yylloc;
#elif YYE_WITH_LOCATIONS
    *yylsp = YYE_HAND_OVER(yye_location, yylloc);
#endif
#if YYE_WITH_TOP_DOWN
    if (yye_call >= yye_self->yye_core.yycall_limit)
        goto yye_grow_calls;
#include "skeleton/body/topdown.h"
#else
#include "skeleton/body/bottomup.h"
#endif

#include "skeleton/body/tokens.h"

#if YYE_WITH_COMPILED
#include "skeleton/body/enter.h"
#endif

#if YYE_WITH_GUARDS
#include "skeleton/body/guards.h"
#endif

#include "skeleton/body/reduce.h"

#include "skeleton/body/grow.h"

#include "skeleton/body/errors.h"
#if YYE_WITH_REPAIR
#include "skeleton/body/repair.h"
#endif

#include "skeleton/body/end.h"
}

#if YYE_WITH_PUSH || YYE_WITH_FUNCTIONS
#pragma pop_macro("yyerrstatus")
#endif
#if YYE_WITH_PUSH && YYE_WITH_PURITY
YYE_GENERATED(error_count_macro_end);
#endif
