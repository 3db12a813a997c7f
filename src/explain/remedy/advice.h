/* What to do about a conflict. */
#ifndef ELAND_EXPLAIN_REMEDY_ADVICE_H
#define ELAND_EXPLAIN_REMEDY_ADVICE_H

#include "explain/conflict/causes.h"

/* The remedies that were tried and found to work, a line each; or that there is none. */
const char *advice_find(struct inquiry *inquiry, const struct example *example);

#endif
