/* What stands in the way of a top-down machine. */
#ifndef ELAND_TOPDOWN_OBSTACLE_H
#define ELAND_TOPDOWN_OBSTACLE_H

#include "topdown/stacks.h"

/* Why a grammar is not top-down: after some symbols, several rules stay open side by side however
 * deep the input nests. */
struct obstacle {
    int_vector symbols; /* from the start of `goal` */
    symbol_id goal;
    state_id base;    /* the state in which `goal` starts */
    int_vector items; /* the rules, dotted */
    bool is_size;     /* the nesting may be bounded, but there are too many cases to list */
};

/* From the stack that grew too far, or at which the work ran out. */
struct obstacle obstacle_find(struct arena *arena, const struct stacks *stacks, stack_id overgrown,
                              bool is_size);

#endif
