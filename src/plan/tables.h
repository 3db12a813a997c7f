/* A parser as the arrays that the runtime's drivers read. runtime/eland.h gives their format. */
#ifndef ELAND_PLAN_TABLES_H
#define ELAND_PLAN_TABLES_H

#include "plan/fates.h"
#include "plan/needs.h"

enum { STEP_SIZE = 4, FRAME_SIZE = 3, PAIR_SIZE = 2, NARROW_LIMIT = 65535 };

/* Each is flat: a step is four numbers, a frame three, a slot two. Some may be empty. */
struct tables {
    int_vector symbols;
    int_vector lengths;
    int_vector steps;
    int_vector slots;
    int_vector tops; /* top-down: by frame, whether it is a guard's, if there are guards */
    int_vector frames;
    struct fates fates; /* a row is given by its place among the slots */
    int start;          /* the steps for any further start symbols follow it */
    int call_margin;    /* top-down: more than the most calls with no other step between */
};

/* The number of the node in the tables, where 0 is none. */
static inline int step_number(node_id node)
{
    return node + 1;
}

/* `is_compiled`, by node, marks the callees whose compiled code the driver enters; it may be null.
 */
struct tables tables_top_down(struct arena *arena, const struct machine *machine,
                              struct shortcuts shortcuts, const bool *is_compiled, bool has_fates,
                              bool marks_fallbacks);

struct tables tables_bottom_up(struct arena *arena, const struct action_table *table,
                               struct shortcuts shortcuts, struct derive_options symbols);

/* Whether an `unsigned short` holds every number; and of the tables, every step's too. */
bool numbers_are_narrow(const int_vector *numbers);
bool tables_are_narrow(const struct tables *tables);

#endif
