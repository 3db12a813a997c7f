/* Changes to the rules that remove a conflict. Each function gives its change in words, if proof.h
 * finds that it cures the example's conflict; else null. */
#ifndef ELAND_EXPLAIN_REMEDY_REWRITING_H
#define ELAND_EXPLAIN_REMEDY_REWRITING_H

#include "explain/conflict/causes.h"

/* The first of these that works: a mid-rule action moves on; a rule takes more than it needs, for
 * its action to check; a rule is written out where it is used. */
const char *rewriting_remedy(struct inquiry *inquiry, const struct example *example);

/* Whether the grammar gets a top-down parser if the two nonterminals are made one. */
bool merging_works(struct rehearser rehearser, const struct grammar *grammar, symbol_id kept,
                   symbol_id merged);

#endif
