/* The operators that a rule hides from its precedence, as `e: e op e` does with `op: '+' | '*'`. */
#ifndef ELAND_EXPLAIN_REMEDY_OPERATORS_H
#define ELAND_EXPLAIN_REMEDY_OPERATORS_H

#include "explain/remedy/edition.h"
#include "support/bitset.h"

/* The nonterminals that stand for the rule's operator, innermost first; none if it has its own. */
int_vector operator_holders(struct arena *arena, const struct grammar *grammar, rule_id id);

/* Does to the holders what %inline does, and to groups what a precedence for their tokens does.
 * Returns false if that cannot be done, or would change the precedence that some rule has. */
bool operators_expose(struct edition *edition, int_vector holders);

/* What the author must write for that, or null if the holders are all groups. */
const char *exposure_display(struct arena *arena, const struct grammar *grammar,
                             int_vector holders);

/* The tokens whose declared precedence tells how tightly the rule is meant to bind. */
struct bitset operators_declared(struct arena *arena, const struct grammar *grammar,
                                 const struct rule *rule);

/* The token itself if it has a precedence. Else the token that gives one to an operator which
 * starts with it, as IN does for NOT in `e: e NOT IN e`; or NO_SYMBOL. */
symbol_id operator_peer(const struct grammar *grammar, symbol_id token);

#endif
