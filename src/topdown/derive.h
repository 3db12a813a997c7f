/* Derives the top-down machine from an action table. The machine takes the table's steps, in the
 * table's order, so it reduces, reads and recovers exactly as a bottom-up parser would. */
#ifndef ELAND_TOPDOWN_DERIVE_H
#define ELAND_TOPDOWN_DERIVE_H

#include "bottomup/actions.h"
#include "topdown/machine.h"
#include "topdown/obstacle.h"

struct derive_options {
    /* By rule: reducing it changes nothing that can be seen, so it gets no step. */
    const bool *is_idle;
    /* By symbol: the one that stands for it in frames. Null for a machine without frames. */
    const symbol_id *frame_symbols;
    /* By state: what stands in the frame instead, if the symbol does not say enough; or null. */
    const int *state_marks;
    /* By symbol, or null: the same for a goal that has been found, whose state only the caller
     * knows. */
    const int *goal_marks;
};

/* The table must be free of endless loops. Returns null, and fills in the obstacle, if the grammar
 * is not top-down. */
const struct machine *machine_derive(struct arena *arena, const struct action_table *table,
                                     struct derive_options options, struct obstacle *obstacle);

struct islands {
    int_vector heads; /* the states in which they start */
    bool are_cut;     /* some are there only to keep the work or the machine within limits */
};

/* The same for any grammar, with islands where it is not top-down. Never null: where the work runs
 * out it makes more islands, and in the end the machine of machine_derive_ascent. */
const struct machine *machine_derive_with_islands(struct arena *arena,
                                                  const struct action_table *table,
                                                  struct derive_options options,
                                                  struct islands *islands);

/* Recursive ascent: the machine in which every call is of an island. Its size, and the work for it,
 * are in proportion to the items of the automaton's closures. */
const struct machine *machine_derive_ascent(struct arena *arena, const struct action_table *table,
                                            struct derive_options options, struct islands *islands);

#endif
