/* The guards' expressions, in the macros of runtime/skeleton/guards.h. A guard goes by the number
 * of its marker's rule. */
#ifndef ELAND_EMIT_GUARDS_H
#define ELAND_EMIT_GUARDS_H

#include "emit/actions.h"

/* A switch with a case for each. */
void put_guards(struct writer *writer, const struct plan *plan);

/* The jumps back to the sections that have asked one. */
void put_guard_returns(struct writer *writer, const struct plan *plan, struct action_sites sites);

#endif
