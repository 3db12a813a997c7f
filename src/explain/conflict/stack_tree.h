/* The parser stacks of one search, shared as a tree. Each knows how many more tokens it takes at
 * least to become the stack that is sought. */
#ifndef ELAND_EXPLAIN_CONFLICT_STACK_TREE_H
#define ELAND_EXPLAIN_CONFLICT_STACK_TREE_H

#include "explain/conflict/lr_index.h"
#include "support/intern.h"

typedef int lr_stack_id;

enum { NO_LR_STACK = -1 };

struct lr_stack {
    lr_stack_id below;
    state_id top;
    int height;    /* how many states it has */
    bool is_start; /* of the goal */
    int *to_go;    /* by goto of the top state: the estimate once that is taken */
};

struct stack_tree {
    struct arena *arena;
    struct lr_index *lr_index;
    int_vector goal;
    int *goal_rest; /* by height: the length of the goal's symbols above it */
    struct intern keys;
    VECTOR(struct lr_stack) all;
};

/* The goal is a stack of states, from state 0 up. */
struct stack_tree stack_tree_new(struct arena *arena, struct lr_index *lr_index, int_vector goal);

lr_stack_id lr_stack_push(struct stack_tree *stacks, lr_stack_id below, state_id top);
lr_stack_id lr_stack_reduce(struct stack_tree *stacks, lr_stack_id id, rule_id rule);

/* The estimate for the stack with one more state on it, which need not exist as a stack. */
int lr_stack_estimate(const struct stack_tree *stacks, lr_stack_id below, state_id top);

static inline bool lr_stack_is_goal(const struct stack_tree *stacks, lr_stack_id id)
{
    return stacks->all.items[id].is_start && stacks->all.items[id].height == stacks->goal.count;
}

#endif
