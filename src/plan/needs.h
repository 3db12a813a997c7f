/* What a parser must be able to see, and so what its machine and tables must keep. */
#ifndef ELAND_PLAN_NEEDS_H
#define ELAND_PLAN_NEEDS_H

#include "plan/job.h"
#include "plan/marks.h"
#include "topdown/derive.h"

/* Which reductions need no step, or none that runs an action. Both are by rule. */
struct shortcuts {
    const bool *is_skipped; /* a unit rule that changes nothing */
    const bool *only_pops;  /* it does nothing but take values off the stack */
};

struct needs {
    struct derive_options derive; /* takes the safe shortcuts */
    struct shortcuts safe;
    /* More can be taken if the compiler finds that the conditions below hold. */
    struct shortcuts quick;
    bool quick_skips_copies;   /* it is optimising, so `$$ = $1;` need not be seen to run */
    bool quick_skips_locating; /* no header has defined YYLLOC_DEFAULT or YYLTYPE */

    bool tracks_reads;   /* expected tokens are found by trying each */
    bool lists_by_state; /* the marks have them, as the LR states list them */
    struct marks marks;  /* empty unless messages need them */
};

enum control {
    CONTROL_TOP_DOWN,
    CONTROL_ISLANDS, /* a machine that stands in for the bottom-up parser, in every detail */
    CONTROL_BOTTOM_UP
};

/* `marked` is the grammar with its markers. The table is the one that the parser follows, or null
 * under LL(k). */
struct needs needs_find(struct arena *arena, const struct parser_job *job,
                        const struct grammar *marked, const struct action_table *table,
                        enum control control);

bool grammar_has_error_rules(const struct grammar *grammar);

/* Whether the parser runs through reductions on tokens that are not in its input. */
bool parser_tries_tokens(const struct settings *settings);

/* Whether a destructor is told its very symbol. Otherwise symbols that are destroyed in the same
 * way are not told apart, and `yykind` is hidden from it. */
bool destructors_know_kinds(const struct grammar *grammar);

/* Whether it is a push parser that must give bison's lists, as CONTROL_TOP_DOWN does not. */
bool parser_lists_between_tokens(const struct settings *settings);

#endif
