/* The report that -v writes: rules, symbols, sets, states and conflicts, and the top-down machine.
 */
#ifndef ELAND_EXPLAIN_LISTING_H
#define ELAND_EXPLAIN_LISTING_H

#include "explain/remedy/rehearsal.h"
#include "support/text.h"
#include "topdown/cuts.h"

/* `method` says in words how the parser works. `lalr` is the LALR(1) table, which may be `table`.
 * The machine may be null, or for an LL(k) parser both tables. */
void listing_write(struct text *text, const char *method, const struct action_table *table,
                   const struct action_table *lalr, const struct machine *machine,
                   struct islands islands, struct rehearser rehearser);

/* Only the states. */
void listing_write_states(struct text *text, const struct action_table *table);

#endif
