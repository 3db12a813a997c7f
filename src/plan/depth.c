/* Places the checks that keep compiled code within the stacks. Only a call that closes a cycle
 * needs one; what can be pushed between two is then bounded. */
#include "plan/layout.h"

/* A function is checked for all the same if it may push more than this before the next check. */
enum { UNCHECKED_VALUES = 24, UNCHECKED_CALLS = 16 };

/* A call, or a jump into another function, with how many values stay below the callee's. */
struct link {
    int callee;
    int base;
    bool is_call;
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
                                      node->depth - nodes[node->callee].depth, true});
        for (int i = 0; i <= node->arm_count; i++) {
            node_id next = node_successor(node, i);
            if (next != NO_NODE && layout_leaves(layout, function, next))
                VECTOR_PUSH(arena, &links, (struct link){layout->function_of[next], 0, false});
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
    for (int start = 0; path.count > 0 || start < machine_start_count(layout->machine);) {
        if (path.count == 0) {
            int root = layout->function_of[machine_start(layout->machine, start++)];
            if (!seen[root])
                VECTOR_PUSH(arena, &path, root);
            continue;
        }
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

static struct reach reach_max(struct reach one, struct reach other)
{
    return (struct reach){one.values > other.values ? one.values : other.values,
                          one.calls > other.calls ? one.calls : other.calls};
}

/* Calls that leave no value below them cannot form a cycle, which would be left recursion. */
static int calls_per_value(struct arena *arena, const struct layout *layout,
                           const link_vector *links)
{
    struct graph level = graph_new(arena, layout->functions.count);
    for (int f = 0; f < layout->functions.count; f++)
        for (int l = 0; l < links[f].count; l++)
            if (links[f].items[l].base == 0)
                graph_add_edge(&level, f, links[f].items[l].callee);
    const int *order = graph_components(&level).order;
    int *chains = ARENA_ARRAY(arena, int, layout->functions.count);
    int longest = 0;
    for (int i = 0; i < layout->functions.count; i++) {
        int f = order[i];
        for (int l = 0; l < links[f].count; l++) {
            struct link link = links[f].items[l];
            if (link.base == 0 && chains[link.callee] + link.is_call > chains[f])
                chains[f] = chains[link.callee] + link.is_call;
        }
        longest = chains[f] > longest ? chains[f] : longest;
    }
    return longest + 1;
}

void depth_checks_place(struct arena *arena, struct layout *layout, const struct graph *calls)
{
    const struct node *nodes = layout->machine->nodes.items;
    int_vector order = functions_rank(arena, layout, calls);
    struct reach *reaches = ARENA_ARRAY(arena, struct reach, layout->functions.count);
    link_vector *all_links = ARENA_ARRAY(arena, link_vector, layout->functions.count);
    for (int i = 0; i < order.count; i++) {
        struct function *function = &layout->functions.items[order.items[i]];
        struct reach own = {.calls = 1};
        for (int n = 0; n < function->nodes.count; n++)
            own = reach_max(own, (struct reach){nodes[function->nodes.items[n]].depth + 1, 0});
        link_vector links = all_links[order.items[i]] = links_of(arena, layout, function);
        for (int l = 0; l < links.count; l++) {
            struct link link = links.items[l];
            if (!call_checks_depth(function, &layout->functions.items[link.callee]))
                own = reach_max(own, (struct reach){link.base + reaches[link.callee].values,
                                                    1 + reaches[link.callee].calls});
        }
        function->is_always_checked = own.values > UNCHECKED_VALUES || own.calls > UNCHECKED_CALLS;
        reaches[order.items[i]] = own;
        layout->reach = reach_max(layout->reach, own);
    }
    layout->reach.calls++; /* a checked call is not yet on the stack */
    layout->calls_per_value = calls_per_value(arena, layout, all_links);
}
