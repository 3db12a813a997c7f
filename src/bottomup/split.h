/* LR(1) automata, made by splitting LR(0) states according to their lookaheads. */
#ifndef ELAND_BOTTOMUP_SPLIT_H
#define ELAND_BOTTOMUP_SPLIT_H

#include "bottomup/actions.h"

/* The canonical LR(1) automaton, with lookaheads. Null past the limits on an automaton. */
struct automaton *automaton_canonical(struct arena *arena, const struct automaton *cores);

/* A table that settles every conflict as canonical LR(1) does, and is otherwise the LALR(1) one:
 * `lalr` itself unless merging changed an outcome. Null if that takes too many states. */
const struct action_table *actions_unmerge(struct arena *arena, const struct action_table *lalr);

/* A token whose conflict the state of such a table settles otherwise than its core does in `lalr`.
 * NO_SYMBOL if there is none, or if the state cannot be reached. */
symbol_id unmerged_token(const struct action_table *split, const struct action_table *lalr,
                         state_id id);

/* The LALR(1) automaton, split until guards and soft keywords have exact lookaheads wherever those
 * matter. Each state is its own core, and needs its lookaheads found anew. Null past the limits. */
struct automaton *automaton_sharpen(struct arena *arena, const struct automaton *cores);

#endif
