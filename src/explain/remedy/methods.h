/* Which other method would do. One is offered only if it makes a parser that, as far as a search
 * can tell, loses no sentence to a conflict. */
#ifndef ELAND_EXPLAIN_REMEDY_METHODS_H
#define ELAND_EXPLAIN_REMEDY_METHODS_H

#include "explain/remedy/rehearsal.h"

/* Each gives a sentence such as "--method=ll takes the grammar as it is written", or null. */
const char *method_offer(struct arena *arena, struct rehearser rehearser,
                         const struct grammar *grammar, enum method method);

/* For ll, or else for auto. */
const char *method_offer_top_down(struct arena *arena, struct rehearser rehearser,
                                  const struct grammar *grammar);

/* For llk, with the least lookahead that a short search finds. */
const char *method_offer_llk(struct arena *arena, struct rehearser rehearser,
                             const struct grammar *grammar);

/* Those of the offers that are not null, as alternatives, a line each; or null if there are none.
 */
const char *offers_join(struct arena *arena, const char *const *offers, int count);

enum { METHOD_FAILS = -1 };

/* How many conflicts the method's parser has, or METHOD_FAILS if it is not to be offered. */
int method_conflicts(struct rehearser rehearser, const struct grammar *grammar, enum method method,
                     int lookahead);

#endif
