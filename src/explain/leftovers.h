/* Warns of what the grammar says to no effect. */
#ifndef ELAND_EXPLAIN_LEFTOVERS_H
#define ELAND_EXPLAIN_LEFTOVERS_H

#include "bottomup/actions.h"
#include "support/diagnostics.h"

/* Rules that conflicts leave unused, precedences that settle nothing, and tokens in no rule. */
void leftovers_report(struct arena *arena, const struct action_table *table,
                      struct diagnostics *diagnostics);

/* The useful rules by which no kept state reduces, ascending. */
int_vector rules_never_chosen(struct arena *arena, const struct action_table *table);

#endif
