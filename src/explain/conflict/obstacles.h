/* Tells the author why a grammar gets no top-down parser. */
#ifndef ELAND_EXPLAIN_CONFLICT_OBSTACLES_H
#define ELAND_EXPLAIN_CONFLICT_OBSTACLES_H

#include "bottomup/loops.h"
#include "explain/remedy/rehearsal.h"
#include "topdown/derive.h"

/* How a refusal opens, before its reason: where the grammar is at fault, and where a limit is. */
#define HEADING_NOT_TOP_DOWN "the grammar is not top-down: "
#define HEADING_UNDECIDED "it is not known whether the grammar is top-down: "

/* A few of the items that are open together: one for each nonterminal, since those are the ones to
 * tell apart, or else two. */
int_vector rivals_choose(struct arena *arena, const struct automaton *automaton,
                         const item_id *items, int count);

/* An error, with an example from the table in which the obstacle was found, and the ways out. */
void obstacle_refuse(struct arena *arena, const struct action_table *table,
                     const struct obstacle *obstacle, struct rehearser rehearser,
                     struct diagnostics *diagnostics);

/* For when LALR's states would have to be split into too many: an error, or one line to say that
 * LALR(1) is used instead. */
void splitting_report(struct arena *arena, const struct action_table *lalr, bool is_error,
                      struct rehearser rehearser, struct diagnostics *diagnostics);

/* An error, or if the parser is to be made all the same, a warning. */
void endless_loop_report(struct arena *arena, const struct action_table *table,
                         struct endless_loop loop, bool is_error, struct diagnostics *diagnostics);

#endif
