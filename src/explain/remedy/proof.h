/* Whether an edition of the grammar cures a conflict, and does no harm. */
#ifndef ELAND_EXPLAIN_REMEDY_PROOF_H
#define ELAND_EXPLAIN_REMEDY_PROOF_H

#include "explain/conflict/causes.h"
#include "explain/remedy/edition.h"

/* The edition's table, in its arena. It is null past a limit, or if the inquiry has spent what it
 * may on such tables. */
const struct action_table *proof_table(struct inquiry *inquiry, const struct edition *edition);

bool proofs_are_spent(const struct inquiry *inquiry);

/* In a table of an edition, a conflict that is the example's own or is new. Its state is NO_STATE
 * if there is none. */
struct conflict proof_flaw(const struct inquiry *inquiry, const struct example *example,
                           const struct edition *edition, const struct action_table *table);

/* Whether the table, which may be null, has no such conflict, takes the example's sentences, and
 * loses no sentence to a precedence that the edition has brought into play. */
bool proof_holds(struct inquiry *inquiry, const struct example *example,
                 const struct edition *edition, const struct action_table *table);

/* The same, for a table that is made just for this. */
bool edition_works(struct inquiry *inquiry, const struct example *example,
                   const struct edition *edition);

#endif
