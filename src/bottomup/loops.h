/* Finds where a parser would reduce for ever without taking a token. That needs a cycle or hidden
 * left recursion in the grammar, and a conflict settled in its favour. */
#ifndef ELAND_BOTTOMUP_LOOPS_H
#define ELAND_BOTTOMUP_LOOPS_H

#include "bottomup/actions.h"

struct endless_loop {
    rule_id rule; /* one that is reduced again and again; NO_RULE if there is no loop */
    symbol_id token;
};

struct endless_loop endless_loop_find(const struct action_table *table);

/* By symbol: every loop takes a goto on one of these. It is a nonterminal that can be just itself,
 * or an empty one that stands first before a recursion. */
const bool *endless_loop_suspects(struct arena *scratch, const struct grammar *grammar,
                                  const struct sets *sets);

#endif
