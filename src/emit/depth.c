/* Bounds how deep the compiled functions go. Only a call that closes a cycle checks the depth, and
 * mostly just that of the value stack: a cycle pushes a value, and a few calls at most. */
#include "emit/layout.h"

enum {
    /* A function is checked for all the same if it may push more than this before the next check.
     */
    UNCHECKED_VALUES = 24,
    /* The functions give way to the driver after at most this many values, and about this many
     * calls, which take some tens of kilobytes of native stack. */
    WINDOW_LIMIT = 128,
    CALL_LIMIT = 640
};

/* A call, or a jump into another function, with how many values stay below the callee's. */
struct link {
    int callee;
    int base;
};

typedef VECTOR(struct link) link_vector;

static link_vector links_of(struct arena *arena, const struct layout *layout,
                            const struct function *function)
{
    const struct node *nodes = layout->machine->nodes.items;
    link_vector links = {0};
    for (int n = 0; n < function->nodes.count; n++) {
        const struct node *node = &nodes[function->nodes.items[n]];
        if (node->operation == OP_CALL)
            VECTOR_PUSH(arena, &links,
                        (struct link){layout->function_of[node->callee],
                                      node->depth - nodes[node->callee].depth});
        for (int i = 0; i <= node->arm_count; i++) {
            node_id next = node_successor(node, i);
            if (next != NO_NODE && layout_leaves(layout, function, next))
                VECTOR_PUSH(arena, &links, (struct link){layout->function_of[next], 0});
        }
    }
    return links;
}

/* Ranks the functions as a depth-first search leaves them, and returns them in that order. Only a
 * call back to a function that the search is still in goes to a higher rank. */
static int_vector functions_rank(struct arena *arena, struct layout *layout,
                                 const struct graph *calls)
{
    bool *seen = ARENA_ARRAY(arena, bool, layout->functions.count);
    int *edges_done = ARENA_ARRAY(arena, int, layout->functions.count);
    int_vector order = {0};
    int_vector path = {0};
    VECTOR_PUSH(arena, &path, 0);
    while (path.count > 0) {
        int f = VECTOR_LAST(&path);
        seen[f] = true;
        if (edges_done[f] == calls->edges[f].count) {
            layout->functions.items[f].rank = order.count;
            VECTOR_PUSH(arena, &order, f);
            path.count--;
            continue;
        }
        int callee = calls->edges[f].items[edges_done[f]++];
        if (!seen[callee])
            VECTOR_PUSH(arena, &path, callee);
    }
    return order;
}

/* The most functions that can be open on one base. There is no cycle of those: it would be left
 * recursion, or a loop that was cut. */
static int longest_run(const struct graph *same_base)
{
    struct components components = graph_components(same_base);
    int *runs = arena_ints(same_base->arena, same_base->vertex_count, 1);
    int longest = 1;
    for (int i = 0; i < same_base->vertex_count; i++) {
        int f = components.order[i];
        for (int e = 0; e < same_base->edges[f].count; e++)
            if (runs[same_base->edges[f].items[e]] >= runs[f])
                runs[f] = runs[same_base->edges[f].items[e]] + 1;
        if (runs[f] > longest)
            longest = runs[f];
    }
    return longest;
}

void depth_checks_place(struct arena *arena, struct layout *layout, const struct graph *calls)
{
    const struct node *nodes = layout->machine->nodes.items;
    int_vector order = functions_rank(arena, layout, calls);
    int *needs = ARENA_ARRAY(arena, int, layout->functions.count);
    struct graph same_base = graph_new(arena, layout->functions.count);
    struct reach *reach = &layout->reach;
    for (int i = 0; i < order.count; i++) {
        int f = order.items[i];
        struct function *function = &layout->functions.items[f];
        for (int n = 0; n < function->nodes.count; n++)
            if (nodes[function->nodes.items[n]].depth >= needs[f])
                needs[f] = nodes[function->nodes.items[n]].depth + 1;
        link_vector links = links_of(arena, layout, function);
        for (int l = 0; l < links.count; l++) {
            struct link link = links.items[l];
            if (link.base == 0)
                graph_add_edge(&same_base, f, link.callee);
            if (!call_checks_depth(function, &layout->functions.items[link.callee]) &&
                link.base + needs[link.callee] > needs[f])
                needs[f] = link.base + needs[link.callee];
        }
        function->is_always_checked = needs[f] > UNCHECKED_VALUES;
        if (needs[f] > reach->values)
            reach->values = needs[f];
    }

    /* The first function may also have been handed values, but no more than it has in all. */
    int run = longest_run(&same_base);
    reach->window = CALL_LIMIT / run < WINDOW_LIMIT ? CALL_LIMIT / run : WINDOW_LIMIT;
    reach->calls = (reach->window + 2 * reach->values) * run;
}
