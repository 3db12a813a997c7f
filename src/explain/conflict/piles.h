/* The parser stacks of one search, shared as a tree. Each knows how many more tokens it takes at
 * least to become the stack that is sought. */
#ifndef ELAND_EXPLAIN_CONFLICT_PILES_H
#define ELAND_EXPLAIN_CONFLICT_PILES_H

#include "explain/conflict/atlas.h"
#include "support/intern.h"

typedef int pile_id;

enum { NO_PILE = -1 };

struct pile {
    pile_id below;
    state_id top;
    int height;    /* how many states it has */
    bool is_start; /* of the goal */
    int *to_go;    /* by goto of the top state: the estimate once that is taken */
};

struct piles {
    struct arena *arena;
    struct atlas *atlas;
    int_vector goal;
    int *goal_rest; /* by height: the length of the goal's symbols above it */
    struct intern keys;
    VECTOR(struct pile) all;
};

/* The goal is a stack of states, from state 0 up. */
struct piles piles_new(struct arena *arena, struct atlas *atlas, int_vector goal);

pile_id pile_push(struct piles *piles, pile_id below, state_id top);
pile_id pile_reduce(struct piles *piles, pile_id id, rule_id rule);

/* The estimate for the pile with one more state on it, which need not exist as a pile. */
int pile_estimate(const struct piles *piles, pile_id below, state_id top);

static inline bool pile_is_goal(const struct piles *piles, pile_id id)
{
    return piles->all.items[id].is_start && piles->all.items[id].height == piles->goal.count;
}

#endif
