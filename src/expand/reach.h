/* How far below their own rules the actions of each nonterminal look, with `$0`, `$-1` or `@0`. */
#ifndef ELAND_EXPAND_REACH_H
#define ELAND_EXPAND_REACH_H

#include "grammar/grammar.h"

struct reach {
    const int *of; /* by symbol: how many values, also by way of the symbols in its rules */
    int farthest;
};

struct reach reach_find(struct arena *arena, const struct grammar *written);

/* Whether something later in the rule counts on the position, from 0, being one place on the stack.
 * With `may_move`, what stands there could also be put on the stack later than it is written. */
bool reach_passes(struct reach reach, const struct rule *rule, int position, bool may_move);

#endif
