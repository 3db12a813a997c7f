/* A `%if` that decides a conflict. */
#ifndef ELAND_EXPLAIN_REMEDY_GUARDS_H
#define ELAND_EXPLAIN_REMEDY_GUARDS_H

#include "explain/conflict/causes.h"

/* The guarded rule in words, if proof.h finds that it cures the example's conflict; else null. The
 * guard looks at later tokens. For an ambiguity, where those cannot tell, its test is the author's.
 */
const char *guard_remedy(struct inquiry *inquiry, const struct example *example);

#endif
