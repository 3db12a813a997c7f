/* The stacks on which a conflict can be met, shortest first. */
#ifndef ELAND_EXPLAIN_CONFLICT_CONTEXTS_H
#define ELAND_EXPLAIN_CONFLICT_CONTEXTS_H

#include "explain/conflict/lr_index.h"

/* A stack with `state` on top, on which the grammar lets `token` follow a reduction by each of the
 * rules. NO_RULE asks for nothing. */
struct context_demand {
    state_id state;
    symbol_id token;
    rule_id rules[2];
};

struct context {
    int_vector states; /* from state 0 up */
    int length;        /* no shorter input builds it */
};

enum context_outcome {
    CONTEXT_FOUND,
    CONTEXT_NONE, /* at the first asking, this proves that there is none, whatever the precedence */
    CONTEXT_UNKNOWN
};

struct context_search;

struct context_search *contexts_begin(struct arena *arena, struct lr_index *lr_index,
                                      struct context_demand demand);

/* Gives up when the index's `steps` reach `last_step`. */
enum context_outcome contexts_next(struct context_search *search, long last_step,
                                   struct context *context);

#endif
