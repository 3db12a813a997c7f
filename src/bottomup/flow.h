/* How lookaheads pass through the LR(0) states, which is what every way of splitting them needs.
 * What follows a goto is partly fixed by its state's items, and partly handed down from the
 * lookaheads of its kernel. These are Denny and Malloy's always_follows and follow_kernel_items. */
#ifndef ELAND_BOTTOMUP_FLOW_H
#define ELAND_BOTTOMUP_FLOW_H

#include "analysis/pool.h"
#include "bottomup/automaton.h"

struct flow {
    struct arena *arena;
    const struct automaton *cores;
    struct pool *pool;
    set_id *always;          /* by goto: what follows it whatever the kernel's lookaheads are */
    struct bitset *inherits; /* by goto: the kernel items whose lookaheads follow it too */
    int most_kernel_items;
};

struct flow flow_new(struct arena *arena, const struct automaton *cores);

static inline struct bitset flow_always(const struct flow *flow, int goto_number)
{
    return pool_tokens(flow->pool, flow->always[goto_number]);
}

/* From each state to those that lead to it. */
struct graph flow_predecessors(const struct flow *flow);

/* The core's goto on the item's left side. The core must predict the item's rule. */
static inline int flow_goto(const struct flow *flow, const struct state *core, item_id item)
{
    const struct automaton *cores = flow->cores;
    return goto_number(core, cores->grammar->rules[cores->items[item].rule].lhs);
}

/* An automaton over the same items, as yet without states. */
struct automaton *isocores_new(struct arena *arena, const struct automaton *cores);

/* Gives a copy of a core its own transitions and reductions, and the next numbers for its gotos. */
void isocore_detach(struct arena *arena, struct automaton *automaton, struct state *state);

#endif
