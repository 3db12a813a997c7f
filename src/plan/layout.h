/* The machine cut into C functions, or sections of one, with what each may take for granted. */
#ifndef ELAND_PLAN_LAYOUT_H
#define ELAND_PLAN_LAYOUT_H

#include "plan/dispatch.h"
#include "plan/placement.h"
#include "support/graph.h"

/* Whether a lookahead is held, as a set of the possibilities. */
enum held { HOLDS_UNKNOWN = 0, HOLDS_NONE = 1, HOLDS_TOKEN = 2, HOLDS_EITHER = 3 };

enum { NO_FUNCTION = -1 };

/* A step that several functions need may be in each. Every step is in just one section, and that
 * may have several entries. */
struct function {
    int_vector nodes; /* its entries come first */
    int entry_count;
    enum held *held; /* for each of them, on arrival */
    enum held on_return;
    bool is_entered; /* by the driver too */
    bool is_always_checked;
    int rank; /* going to a function of the same rank or higher needs a depth check */
};

/* How much compiled code may push between two checks of the depth. */
struct reach {
    int values;
    int calls;
};

struct layout {
    const struct machine *machine;
    enum code_form form;
    VECTOR(struct function) functions;
    const char **names;  /* by node, for the entries */
    int *entry_index;    /* by node, for the entries: its place in its function's nodes */
    int *function_of;    /* by node: the function that it is the entry of, or NO_FUNCTION */
    int *cycle_of;       /* by node: equal for nodes that lead to each other */
    bool copies_entries; /* a function also copies the steps of one that starts in mid-rule */
    bool inlines;        /* the compiler is asked to copy small functions into their callers */
    struct dispatches dispatches;
    struct reach reach;
    int calls_per_value; /* the most open calls whose values start at the same place */
};

const struct layout *layout_plan(struct arena *arena, const struct machine *machine,
                                 enum code_form form);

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

/* Whether a negative code, taken for an unknown token, gets to a stop with nothing done that the
 * end of the input would not have done. The driver then sees to it, and to the error token. */
bool step_stops_special_codes(const struct machine *machine, node_id id);

/* Whether an action may run, or the call return, before the token is taken or refused. */
bool step_may_pass_token(const struct machine *machine, node_id id);

static inline bool node_ends_function(const struct node *node)
{
    return node->operation == OP_RETURN || node->operation == OP_ACCEPT ||
           node->operation == OP_FAIL;
}

/* Whether the node is a call after which its caller has nothing left to do. */
bool node_is_tail_call(const struct machine *machine, const struct node *node);

/* Whether the function must check the depth before it calls, or goes on in, the other. */
static inline bool call_checks_depth(const struct function *caller, const struct function *callee)
{
    return callee->rank >= caller->rank || callee->is_always_checked;
}

/* Fills in the ranks, the reach and the calls per value, given who calls whom. */
void depth_checks_place(struct arena *arena, struct layout *layout, const struct graph *calls);

/* Fills in what the functions hold, given who calls whom. */
void held_infer(struct arena *arena, struct layout *layout, const struct graph *calls);

#endif
