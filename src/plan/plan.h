/* The plan of a parser: its tables, what of it is compiled and in which form, and what that code
 * knows of the lookahead. All that is left after this stage is to print it. */
#ifndef ELAND_PLAN_PLAN_H
#define ELAND_PLAN_PLAN_H

#include "plan/layout.h"
#include "plan/tables.h"

struct plan {
    const struct parser_job *job;
    struct needs needs;
    bool is_top_down;
    bool has_islands;
    bool resets_error_count; /* each parse starts yynerrs at 0 */
    int lookahead;           /* how many tokens a decision may look at */
    int state_count;         /* of the LR table, or 0 if there is none */

    /* The tables with the quick shortcuts, and those to use where the compiler finds that these do
     * not apply. `safe` is null if they are the same. */
    struct tables quick;
    const struct tables *safe;
    /* Null for a parser that only runs from tables. The compiled code goes with the quick ones. */
    const struct layout *layout;

    const bool *has_value; /* by token, for repair: an action could not do with a made-up one */
};

/* Whether compiled code leaves it to the driver to work out `@$`, as the author says how. */
static inline bool plan_driver_locates(const struct plan *plan)
{
    return plan->job->settings->locations && !plan->needs.quick_skips_locating;
}

/* How many steps of a machine with one token of lookahead would be compiled. */
int plan_budget(const struct parser_job *job);

/* A top-down parser from the machine, which was derived for the needs; or with a null machine a
 * bottom-up one from the table. */
const struct plan *plan_make(struct arena *arena, const struct parser_job *job, struct needs needs,
                             const struct action_table *table, const struct machine *machine);

#endif
