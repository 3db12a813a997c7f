/* The machine cut into C functions, with what each may take for granted. */
#ifndef ELAND_EMIT_LAYOUT_H
#define ELAND_EMIT_LAYOUT_H

#include "support/graph.h"
#include "topdown/machine.h"

/* Whether a lookahead is held, as a set of the possibilities. */
enum holding { HOLDS_UNKNOWN = 0, HOLDS_NONE = 1, HOLDS_TOKEN = 2, HOLDS_EITHER = 3 };

enum { NO_FUNCTION = -1 };

struct function {
    const char *name;
    int_vector nodes;       /* the first is its entry */
    enum holding *holdings; /* for each of them, on arrival */
    enum holding on_return;
    bool is_compiled; /* else the driver does its work */
    bool is_always_checked;
    int rank; /* going to a function of the same rank or higher needs a depth check */
};

/* How far the compiled functions may take the stacks before the driver has a say. */
struct reach {
    int window; /* they nest until there are this many more values than at their start */
    int values; /* and may then push this many still */
    int calls;  /* the most calls that they can have open */
};

struct layout {
    const struct machine *machine;
    VECTOR(struct function) functions;
    int *function_of;    /* by node: the function that it is the entry of, or NO_FUNCTION */
    int *cycle_of;       /* by node: equal for nodes that lead to each other */
    bool copies_entries; /* a function also copies the steps of one that starts in mid-rule */
    struct reach reach;
};

/* `extras` counts the features that add code to every step, such as locations. */
const struct layout *layout_plan(struct arena *arena, const struct machine *machine, int extras);

/* The function that starts at the node. */
static inline const struct function *layout_function(const struct layout *layout, node_id entry)
{
    return &layout->functions.items[layout->function_of[entry]];
}

/* Whether going from the function to the node means going on in the node's own function. */
bool layout_leaves(const struct layout *layout, const struct function *function, node_id node);

/* A function reads the token just before it gets to such a node, so the node always has one. */
static inline bool node_needs_token(const struct machine *machine, node_id node)
{
    return node_first_step(machine, node)->operation == OP_BRANCH;
}

/* Whether the node is a call after which its caller has nothing left to do. */
bool node_is_tail_call(const struct machine *machine, const struct node *node);

/* Whether the function must check the depth before it calls, or goes on in, the other. */
static inline bool call_checks_depth(const struct function *caller, const struct function *callee)
{
    return callee->rank >= caller->rank || callee->is_always_checked;
}

/* Fills in the ranks and the reach, given who calls whom. */
void depth_checks_place(struct arena *arena, struct layout *layout, const struct graph *calls);

/* Decides which functions are compiled. */
void compiled_choose(struct arena *arena, struct layout *layout, int extras);

/* Fills in the holdings of the layout's functions, given who calls whom. */
void holdings_infer(struct arena *arena, struct layout *layout, const struct graph *calls);

#endif
