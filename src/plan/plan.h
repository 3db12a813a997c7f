/* The plan of a parser: its tables, what of it is compiled and in which form, and what that code
 * knows of the lookahead. All that is left after this stage is to print it. */
#ifndef ELAND_PLAN_PLAN_H
#define ELAND_PLAN_PLAN_H

#include "plan/layout.h"
#include "plan/tables.h"

/* The parser with one set of shortcuts. */
struct variant {
    struct tables tables;
    const struct layout *layout; /* null if it only runs from the tables */
};

struct plan {
    const struct parser_job *job;
    const struct grammar *marked; /* the job's, with its markers */
    struct needs needs;
    bool is_top_down;
    bool has_islands;
    bool has_guards;
    bool has_fallbacks;      /* and lists or repairs that must tell where a keyword is read so */
    bool has_fates;          /* LAC looks them up, and does not try the steps */
    bool resets_error_count; /* each parse starts yynerrs at 0 */
    int lookahead;           /* how many tokens a decision may look at */
    int state_count;         /* of the LR table, or 0 if there is none */

    struct placement placement;
    /* The parser with the quick shortcuts, and the one to use where the compiler finds that these
     * do not apply. `safe` is null if they are the same. */
    struct variant quick;
    const struct variant *safe;

    const bool *has_value; /* by token, for repair: an action could not do with a made-up one */
};

/* A top-down parser from the machine, which was derived for the needs; or with a null machine a
 * bottom-up one from the table. */
const struct plan *plan_make(struct arena *arena, const struct parser_job *job, struct needs needs,
                             const struct action_table *table, const struct machine *machine);

#endif
