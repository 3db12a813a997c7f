/* Examples of what keeps a grammar from being top-down, as data. */
#ifndef ELAND_EXPLAIN_CONFLICT_NESTINGS_H
#define ELAND_EXPLAIN_CONFLICT_NESTINGS_H

#include "bottomup/loops.h"
#include "explain/conflict/reading.h"
#include "topdown/derive.h"

/* An input after which two rules are both open, and a sentence that goes on with each. */
struct nesting {
    bool has_input;
    int_vector input;
    int period; /* its last so many tokens lead from the rules' state to that again; or 0 */
    struct reading readings[2]; /* either may be missing */
};

/* The two items are among the obstacle's, and the table is the one that it was found in. */
struct nesting nesting_find(struct arena *arena, const struct action_table *table,
                            const struct obstacle *obstacle, const item_id items[2]);

/* Looks for an input after which the parser, with the loop's token ahead, reduces for ever. */
bool loop_input_find(struct arena *arena, const struct action_table *table,
                     struct endless_loop loop, int_vector *input);

#endif
