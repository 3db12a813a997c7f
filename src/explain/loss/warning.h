/* Tells the author of the sentences that precedence takes from the grammar. */
#ifndef ELAND_EXPLAIN_LOSS_WARNING_H
#define ELAND_EXPLAIN_LOSS_WARNING_H

#include "bottomup/actions.h"
#include "support/diagnostics.h"

/* The warning `lost-sentences`. Nothing is searched for unless that is on. */
void losses_report(const struct action_table *table, struct diagnostics *diagnostics);

#endif
