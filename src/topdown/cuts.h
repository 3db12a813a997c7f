/* A machine for any grammar: the choice of where its stacks are cut into islands. */
#ifndef ELAND_TOPDOWN_CUTS_H
#define ELAND_TOPDOWN_CUTS_H

#include "topdown/derive.h"

struct islands {
    int_vector heads; /* the states in which they start */
    bool are_cut;     /* some are there only to keep the work or the machine within limits */
};

/* As machine_derive, with islands where the grammar is not top-down. Never null: where the work
 * runs out it makes more islands, and in the end the machine of machine_derive_ascent. */
const struct machine *machine_derive_with_islands(struct arena *arena,
                                                  const struct action_table *table,
                                                  struct derive_options options,
                                                  struct islands *islands);

/* Recursive ascent: the machine in which every call is of an island. Its size, and the work for it,
 * are in proportion to the items of the automaton's closures. */
const struct machine *machine_derive_ascent(struct arena *arena, const struct action_table *table,
                                            struct derive_options options, struct islands *islands);

#endif
