/* The precedence declarations that settle an ambiguity. */
#ifndef ELAND_EXPLAIN_REMEDY_PRECEDENCE_H
#define ELAND_EXPLAIN_REMEDY_PRECEDENCE_H

#include "explain/conflict/causes.h"

/* The lines to add, in words, if the example is an ambiguity and proof.h finds that they cure it;
 * else null. */
const char *precedence_remedy(struct inquiry *inquiry, const struct example *example);

#endif
