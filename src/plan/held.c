/* Works out what compiled code knows of the lookahead, and so need not test. */
#include "plan/layout.h"

struct inference {
    struct arena *arena;
    struct layout *layout;
    struct graph callers;
    int *index_of; /* by node, in the function at hand */
    int_vector pending;
    bool *is_pending;
};

/* What is held when the node, reached with `held`, goes on to its successor at `index`. */
static enum held held_after(const struct layout *layout, const struct node *node, int index,
                            enum held held)
{
    if (node->operation == OP_CALL)
        return layout_function(layout, node->callee)->on_return;
    return index < node->arm_count && node->arms[index].shifts ? HOLDS_NONE : held;
}

static void function_requeue(struct inference *inference, int f)
{
    if (!inference->is_pending[f])
        VECTOR_PUSH(inference->arena, &inference->pending, f);
    inference->is_pending[f] = true;
}

/* Adds a way to arrive at the node, and says whether it is new. */
static bool held_add(const struct machine *machine, node_id node, enum held *known, enum held held)
{
    if (held != HOLDS_UNKNOWN && node_needs_token(machine, node))
        held = HOLDS_TOKEN;
    bool is_new = (held & ~*known) != 0;
    *known |= held;
    return is_new;
}

/* Enters the function at the node, and gives what it is known to return with. */
static enum held function_enter(struct inference *inference, node_id entry, enum held held)
{
    struct layout *layout = inference->layout;
    struct function *function = &layout->functions.items[layout->function_of[entry]];
    if (held_add(layout->machine, entry, &function->held[layout->entry_index[entry]], held))
        function_requeue(inference, layout->function_of[entry]);
    return function->on_return;
}

/* Passes what is known at one of the function's nodes on to those after it. */
static bool node_flow(struct inference *inference, struct function *function, int n)
{
    const struct layout *layout = inference->layout;
    const struct node *node = &layout->machine->nodes.items[function->nodes.items[n]];
    bool changed = false;
    if (node->operation == OP_RETURN)
        function->on_return |= function->held[n];
    if (node->operation == OP_CALL)
        function_enter(inference, node->callee, function->held[n]);
    for (int i = 0; i <= node->arm_count; i++) {
        node_id next = node_successor(node, i);
        enum held held = held_after(layout, node, i, function->held[n]);
        if (next == NO_NODE)
            continue;
        if (layout_leaves(layout, function, next))
            function->on_return |= function_enter(inference, next, held);
        else
            changed |=
                held_add(layout->machine, next, &function->held[inference->index_of[next]], held);
    }
    return changed;
}

static void function_flow(struct inference *inference, int f)
{
    struct function *function = &inference->layout->functions.items[f];
    enum held before = function->on_return;
    for (int n = 0; n < function->nodes.count; n++)
        inference->index_of[function->nodes.items[n]] = n;
    for (bool changed = true; changed;) {
        changed = false;
        for (int n = 0; n < function->nodes.count; n++)
            if (function->held[n] != HOLDS_UNKNOWN)
                changed |= node_flow(inference, function, n);
    }
    for (int i = 0; function->on_return != before && i < inference->callers.edges[f].count; i++)
        function_requeue(inference, inference->callers.edges[f].items[i]);
}

void held_infer(struct arena *arena, struct layout *layout, const struct graph *calls)
{
    struct inference inference = {
        .arena = arena,
        .layout = layout,
        .callers = graph_new(arena, layout->functions.count),
        .index_of = ARENA_ARRAY(arena, int, layout->machine->nodes.count),
        .is_pending = ARENA_ARRAY(arena, bool, layout->functions.count),
    };
    for (int f = 0; f < layout->functions.count; f++) {
        struct function *function = &layout->functions.items[f];
        function->held = ARENA_ARRAY(arena, enum held, function->nodes.count);
        for (int i = 0; i < calls->edges[f].count; i++)
            graph_add_edge(&inference.callers, calls->edges[f].items[i], f);
    }
    for (int i = 0; i < machine_start_count(layout->machine); i++)
        function_enter(&inference, machine_start(layout->machine, i), HOLDS_NONE);
    for (int i = 0; i < inference.pending.count; i++) {
        inference.is_pending[inference.pending.items[i]] = false;
        function_flow(&inference, inference.pending.items[i]);
    }
}

bool step_stops_special_codes(const struct machine *machine, node_id id)
{
    const struct node *node = node_first_step(machine, id);
    for (; node->operation == OP_BRANCH; node = node_first_step(machine, node->next)) {
        struct arm at_end = node_arm(node, SYMBOL_END);
        struct arm unknown = node_arm(node, SYMBOL_UNDEFINED);
        if (unknown.shifts || unknown.target != node->next)
            return false;
        if (node->next == NO_NODE)
            return true;
        if (at_end.shifts || at_end.target != node->next)
            return false;
    }
    return false;
}

bool step_may_pass_token(const struct machine *machine, node_id id)
{
    const struct node *node = node_first_step(machine, id);
    for (int i = 0; i < node->arm_count; i++)
        if (!node->arms[i].shifts && node->arms[i].target != NO_NODE)
            return true;
    return node->next != NO_NODE;
}
