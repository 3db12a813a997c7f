/* Gives each reduction of an automaton its lookahead set, replacing any it had. Equal sets share
 * their bits. */
#ifndef ELAND_BOTTOMUP_LOOKAHEADS_H
#define ELAND_BOTTOMUP_LOOKAHEADS_H

#include "analysis/pool.h"
#include "bottomup/automaton.h"

/* Every token that the grammar uses. */
void lookaheads_lr0(struct arena *arena, struct automaton *automaton);

/* FOLLOW of the rule's left side. */
void lookaheads_slr(struct automaton *automaton);

/* What can follow on some path to the state: LALR(1) on the LR(0) collection, and LR(1) on the
 * canonical one. */
void lookaheads_lalr(struct arena *arena, struct automaton *automaton);

/* By goto: the tokens that can be shifted next, after nothing but empty reductions. The array
 * lives in the pool's scratch arena. */
set_id *gotos_read_sets(struct pool *pool, const struct automaton *automaton);

/* Whether all that stands from the item's dot on can be empty. */
bool item_rest_is_nullable(const struct automaton *automaton, item_id item);

#endif
