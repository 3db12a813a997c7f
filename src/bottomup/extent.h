/* What an automaton will cost, known before the memory is spent. With many tokens, one that is
 * within the limits on states and transitions can still take gigabytes. */
#ifndef ELAND_BOTTOMUP_EXTENT_H
#define ELAND_BOTTOMUP_EXTENT_H

#include "bottomup/automaton.h"

#include <stdint.h>

enum { LOOKAHEAD_BIT_LIMIT = 2000000000, RAW_CONFLICT_LIMIT = 2000000 };

/* A bit for each token in each state, goto and reduction: the room that finding lookaheads takes.
 */
int64_t extent_lookahead_bits(const struct automaton *automaton);

/* How often a reduction wants a token that a shift or an earlier reduction wants too. The automaton
 * must have its lookaheads. */
int64_t extent_raw_conflicts(const struct automaton *automaton);

#endif
