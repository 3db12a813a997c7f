/* The chains are the post-dominator tree of a state's left-corner graph. That graph has a vertex
 * for each transition and one for the way out; a transition leads to the left side of each rule
 * that it begins, and out if it moves a kernel item on. */
#include "topdown/corners.h"

#include "support/graph.h"

enum { UNKNOWN = -1 };

/* All by transition, with the way out as the last. */
struct state_corners {
    int *above;
    int *rank;  /* a post-dominator ranks higher than what it dominates */
    int *first; /* numbered depth first, what a vertex dominates runs from `first`, itself, to `end`
                 */
    int *end;
    struct bitset *continues;
};

static int common_dominator(const struct state_corners *known, int left, int right)
{
    while (left != right) {
        if (known->rank[left] < known->rank[right])
            left = known->above[left];
        else
            right = known->above[right];
    }
    return left;
}

/* Ranks the vertices by a breadth-first search from the way out, and returns them in that order.
 * A dominator is on every path, the shortest too, so it is met first. */
static int_vector vertices_rank(const struct graph *sources, int *rank)
{
    int out = sources->vertex_count - 1;
    int_vector order = {0};
    VECTOR_PUSH(sources->arena, &order, out);
    rank[out] = sources->vertex_count;
    for (int i = 0; i < order.count; i++) {
        const int_vector *edges = &sources->edges[order.items[i]];
        for (int e = 0; e < edges->count; e++) {
            if (rank[edges->items[e]] != 0)
                continue;
            rank[edges->items[e]] = sources->vertex_count - order.count;
            VECTOR_PUSH(sources->arena, &order, edges->items[e]);
        }
    }
    return order;
}

static void dominators_find(struct state_corners *known, const struct graph *leads,
                            const int_vector *order)
{
    known->above[order->items[0]] = order->items[0];
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 1; i < order->count; i++) {
            int vertex = order->items[i];
            int above = UNKNOWN;
            for (int e = 0; e < leads->edges[vertex].count; e++) {
                int next = leads->edges[vertex].items[e];
                if (known->above[next] != UNKNOWN)
                    above = above == UNKNOWN ? next : common_dominator(known, above, next);
            }
            changed |= above != known->above[vertex];
            known->above[vertex] = above;
        }
    }
}

static void subtrees_number(struct arena *arena, struct state_corners *known,
                            const int_vector *order)
{
    int *sizes = arena_ints(arena, order->count, 1);
    for (int i = order->count - 1; i > 0; i--)
        sizes[known->above[order->items[i]]] += sizes[order->items[i]];
    /* Until all are placed, `end` is where a vertex's next child goes. */
    known->end[order->items[0]] = 1;
    for (int i = 1; i < order->count; i++) {
        int vertex = order->items[i];
        known->first[vertex] = known->end[known->above[vertex]];
        known->end[vertex] = known->first[vertex] + 1;
        known->end[known->above[vertex]] += sizes[vertex];
    }
}

static void state_analyse(struct corners *corners, state_id id)
{
    const struct automaton *automaton = corners->automaton;
    const struct state *state = &automaton->states.items[id];
    int out = state->transition_count;
    struct state_corners *known = &corners->states[id];
    known->above = arena_ints(corners->arena, out + 1, UNKNOWN);
    known->rank = ARENA_ARRAY(corners->arena, int, out + 1);
    known->first = ARENA_ARRAY(corners->arena, int, out + 1);
    known->end = ARENA_ARRAY(corners->arena, int, out + 1);
    known->continues = bitset_array(corners->arena, out + 1, state->kernel_count);

    struct arena scratch = {0};
    struct graph leads = graph_new(&scratch, out + 1);
    struct graph sources = graph_new(&scratch, out + 1);
    for (int vertex = 0; vertex < out; vertex++) {
        const struct state *target = &automaton->states.items[state->transitions[vertex].target];
        for (int k = 0; k < target->kernel_count; k++) {
            const struct item *item = &automaton->items[target->kernel[k]];
            int next = out;
            if (item_is_fresh(item))
                next = transition_find(state, automaton->grammar->rules[item->rule].lhs);
            else
                bitset_add(known->continues[vertex],
                           ints_search(state->kernel, state->kernel_count, target->kernel[k] - 1));
            if (next != vertex) {
                graph_add_edge(&leads, vertex, next);
                graph_add_edge(&sources, next, vertex);
            }
        }
    }
    graph_propagate(&leads, known->continues);
    int_vector order = vertices_rank(&sources, known->rank);
    dominators_find(known, &leads, &order);
    subtrees_number(&scratch, known, &order);
    arena_free(&scratch);
}

static const struct state_corners *state_known(struct corners *corners, state_id id)
{
    if (!corners->states)
        corners->states =
            ARENA_ARRAY(corners->arena, struct state_corners, corners->automaton->states.count);
    if (!corners->states[id].above)
        state_analyse(corners, id);
    return &corners->states[id];
}

static int vertex_of(const struct corners *corners, state_id state, symbol_id symbol)
{
    return transition_find(&corners->automaton->states.items[state], symbol);
}

static symbol_id symbol_of(const struct corners *corners, state_id id, int vertex)
{
    const struct state *state = &corners->automaton->states.items[id];
    return vertex == state->transition_count ? NO_SYMBOL : state->transitions[vertex].symbol;
}

symbol_id corner_above(struct corners *corners, state_id state, symbol_id symbol)
{
    int above = state_known(corners, state)->above[vertex_of(corners, state, symbol)];
    return symbol_of(corners, state, above);
}

symbol_id corner_of_action(struct corners *corners, state_id state, struct action action)
{
    if (action.kind == ACTION_SHIFT)
        return corner_above(corners, state, action.token);
    const struct rule *rules = corners->automaton->grammar->rules;
    if (action.kind == ACTION_REDUCE && rules[action.target].length == 0)
        return rules[action.target].lhs;
    return NO_SYMBOL;
}

symbol_id corner_common(struct corners *corners, state_id state, symbol_id left, symbol_id right)
{
    if (left == NO_SYMBOL || right == NO_SYMBOL)
        return NO_SYMBOL;
    if (left == right)
        return left;
    int common = common_dominator(state_known(corners, state), vertex_of(corners, state, left),
                                  vertex_of(corners, state, right));
    return symbol_of(corners, state, common);
}

bool corner_is_within(struct corners *corners, state_id state, symbol_id inner, symbol_id outer)
{
    if (inner == NO_SYMBOL)
        return false;
    const struct state_corners *known = state_known(corners, state);
    int number = known->first[vertex_of(corners, state, inner)];
    int vertex = vertex_of(corners, state, outer);
    return known->first[vertex] <= number && number < known->end[vertex];
}

struct bitset corner_continues(struct corners *corners, state_id state, symbol_id symbol)
{
    return state_known(corners, state)->continues[vertex_of(corners, state, symbol)];
}
