/* LR(1) automata, made by splitting LR(0) states according to their lookaheads. */
#ifndef ELAND_BOTTOMUP_SPLIT_H
#define ELAND_BOTTOMUP_SPLIT_H

#include "bottomup/actions.h"

/* The canonical LR(1) automaton, with lookaheads. Null past the limits on an automaton. */
struct automaton *automaton_canonical(struct arena *arena, const struct automaton *cores);

/* A table that settles every conflict as canonical LR(1) does, and is otherwise the LALR(1) one:
 * `lalr` itself unless merging changed an outcome. Null if that takes too many states. */
const struct action_table *actions_unmerge(struct arena *arena, const struct action_table *lalr,
                                           struct action_policy policy);

#endif
