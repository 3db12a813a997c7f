/* Lets one look at the token do for several branches in a row, such as those of a cascade of
 * operator levels. */
#ifndef ELAND_TOPDOWN_THREADING_H
#define ELAND_TOPDOWN_THREADING_H

#include "topdown/machine.h"

/* A machine with the same nodes under the same numbers, in which a branch leads straight to where
 * the branches after it would. */
const struct machine *machine_thread(struct arena *arena, const struct machine *machine);

/* Likewise, one in which nothing leads to a reduction by the rules that `is_skipped` marks. */
const struct machine *machine_bypass(struct arena *arena, const struct machine *machine,
                                     const bool *is_skipped);

/* The same machine renumbered so that the calls of one nonterminal are in a row, and so are the
 * reductions by one rule. A `switch` over them is then a table. */
const struct machine *machine_group_sites(struct arena *arena, const struct machine *machine);

#endif
