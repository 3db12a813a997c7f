/* The textbook LL(1) condition, on the grammar as written. */
#ifndef ELAND_ANALYSIS_LL1_H
#define ELAND_ANALYSIS_LL1_H

#include "analysis/sets.h"
#include "support/diagnostics.h"

/* Reports left recursion and alternatives that start alike as errors, and a token against an
 * empty alternative as a warning. Returns false if there was an error. */
bool ll1_check(struct arena *arena, const struct grammar *grammar, const struct sets *sets,
               struct diagnostics *diagnostics);

/* Reports just the left recursion, as the reason that the grammar is not in the class. */
void left_recursion_report(struct arena *arena, const struct grammar *grammar,
                           const struct sets *sets, const char *class,
                           struct diagnostics *diagnostics);

/* The cell of the LL(1) table, or NO_RULE. A rule that starts with the token wins over one that is
 * merely followed by it. */
rule_id ll1_predict(const struct grammar *grammar, const struct sets *sets, symbol_id nonterminal,
                    symbol_id token);

#endif
