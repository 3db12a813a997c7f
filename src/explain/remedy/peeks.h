/* The expression over YYPEEK that a guard needs. */
#ifndef ELAND_EXPLAIN_REMEDY_PEEKS_H
#define ELAND_EXPLAIN_REMEDY_PEEKS_H

#include "bottomup/actions.h"

/* `marker` is the rule of a guard's marker in the table's grammar. The expression is true of all
 * input that can go on after the guard, in any state, and false of all that can go on with a move
 * that the guard would win over. It is null if a few tokens do not tell those apart, or if it would
 * be too long to read. The settings give the names of tokens in C. */
const char *peeks_find(struct arena *arena, const struct action_table *table, rule_id marker,
                       const struct settings *settings);

#endif
