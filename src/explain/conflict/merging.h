/* Tells the author that the parser takes sentences which bison's LALR(1) parser rejects. */
#ifndef ELAND_EXPLAIN_CONFLICT_MERGING_H
#define ELAND_EXPLAIN_CONFLICT_MERGING_H

#include "bottomup/actions.h"
#include "support/diagnostics.h"

/* One line, with such a sentence if a short search finds one. `table` is what actions_unmerge made
 * of `lalr`, and is not `lalr` itself. */
void merging_remark(const struct action_table *table, const struct action_table *lalr,
                    struct diagnostics *diagnostics);

#endif
