/* IELR(1), by Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables
 * for non-LR(1) grammars with conflict resolution" (2010). It is what `lr.type ielr` means, down to
 * the numbers of the states, since %expect counts a conflict once in each copy of a state. */
#ifndef ELAND_BOTTOMUP_IELR_H
#define ELAND_BOTTOMUP_IELR_H

#include "bottomup/automaton.h"

enum { IELR_WORK_LIMIT = 500000000 };

/* Splits the states of `lalr`, which has its lookaheads; the result has none of its own yet. The
 * copies come after the LALR(1) states. Null past the limit on work, or those on an automaton. */
struct automaton *automaton_ielr(struct arena *arena, const struct automaton *lalr);

#endif
