/* The chains are the post-dominator tree of a state's left-corner graph. That graph has a vertex
 * for each transition and one for the way out; a transition leads to the left side of each rule
 * that it begins, and out if it moves a kernel item on. */
#include "topdown/corners.h"

#include "support/graph.h"

enum { UNKNOWN = -1 };

/* All by transition, with the way out as the last. */
struct state_corners {
    int *above;
    struct corner_range *ranges; /* numbered depth first */
    int *children;               /* those of each vertex together, by ascending range */
    int *first_child;            /* where they start; one more entry ends the last */
    set_id *continues;
    struct pool *pool;
};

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

/* Cooper, Harvey and Kennedy's iteration. */
struct dominator_search {
    int *above;
    const int *rank; /* a post-dominator ranks higher than what it dominates */
    int *passed_in;  /* by vertex: the last climb that went through it */
    int climb;
};

/* The nearest vertex that dominates all those that have a dominator so far, or UNKNOWN. */
static int common_dominator(struct dominator_search *search, const int_vector *vertices)
{
    int common = UNKNOWN;
    search->climb++;
    for (int i = 0; i < vertices->count; i++) {
        int vertex = vertices->items[i];
        if (search->above[vertex] == UNKNOWN)
            continue;
        if (common == UNKNOWN)
            common = vertex;
        /* What has been passed is known to lead to `common`, so no path is climbed twice. */
        while (vertex != common && search->passed_in[vertex] != search->climb) {
            int *lower = search->rank[vertex] < search->rank[common] ? &vertex : &common;
            search->passed_in[*lower] = search->climb;
            *lower = search->above[*lower];
        }
    }
    return common;
}

static void dominators_find(int *above, const struct graph *leads, const int_vector *order,
                            const int *rank)
{
    struct dominator_search search = {.above = above, .rank = rank};
    search.passed_in = ARENA_ARRAY(leads->arena, int, leads->vertex_count);
    above[order->items[0]] = order->items[0];
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 1; i < order->count; i++) {
            int vertex = order->items[i];
            int common = common_dominator(&search, &leads->edges[vertex]);
            changed |= common != above[vertex];
            above[vertex] = common;
        }
    }
}

static void subtrees_number(struct arena *scratch, struct state_corners *known,
                            const int_vector *order)
{
    int *sizes = arena_ints(scratch, order->count, 1);
    int *child_counts = ARENA_ARRAY(scratch, int, order->count);
    for (int i = order->count - 1; i > 0; i--) {
        sizes[known->above[order->items[i]]] += sizes[order->items[i]];
        child_counts[known->above[order->items[i]]]++;
    }
    for (int vertex = 0; vertex < order->count; vertex++)
        known->first_child[vertex + 1] = known->first_child[vertex] + child_counts[vertex];

    /* Until all are placed, `end` is where a vertex's next child goes. */
    known->ranges[order->items[0]].end = 1;
    for (int i = 1; i < order->count; i++) {
        int vertex = order->items[i];
        int above = known->above[vertex];
        int first = known->ranges[above].end;
        known->ranges[vertex] = (struct corner_range){first, first + 1};
        known->ranges[above].end += sizes[vertex];
        known->children[known->first_child[above + 1] - child_counts[above]--] = vertex;
    }
}

static struct pool *pool_for(struct corners *corners, const struct state *state)
{
    int words = (state->kernel_count - 1) / BITSET_WORD_BITS + 1;
    while (corners->pools.count <= words)
        VECTOR_PUSH(corners->arena, &corners->pools, NULL);
    struct pool **pool = &corners->pools.items[words];
    if (!*pool) {
        *pool = ARENA_NEW(corners->arena, struct pool);
        **pool = pool_new(corners->arena, corners->arena, words * BITSET_WORD_BITS);
    }
    return *pool;
}

static void state_analyse(struct corners *corners, state_id id)
{
    const struct automaton *automaton = corners->automaton;
    const struct state *state = &automaton->states.items[id];
    int out = state->transition_count;
    struct state_corners *known = &corners->states[id];
    known->above = arena_ints(corners->arena, out + 1, UNKNOWN);
    known->ranges = ARENA_ARRAY(corners->arena, struct corner_range, out + 1);
    known->children = ARENA_ARRAY(corners->arena, int, out);
    known->first_child = ARENA_ARRAY(corners->arena, int, out + 2);
    known->continues = ARENA_ARRAY(corners->arena, set_id, out + 1);
    known->pool = pool_for(corners, state);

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
                pool_add(known->pool, set_of_token(kernel_index(state, target->kernel[k] - 1)));
            if (next != vertex) {
                graph_add_edge(&leads, vertex, next);
                graph_add_edge(&sources, next, vertex);
            }
        }
        known->continues[vertex] = pool_unite(known->pool);
    }
    pool_propagate(known->pool, &leads, known->continues);
    int *rank = ARENA_ARRAY(&scratch, int, out + 1);
    int_vector order = vertices_rank(&sources, rank);
    dominators_find(known->above, &leads, &order, rank);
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

static int vertex_of(const struct corners *corners, state_id id, symbol_id symbol)
{
    const struct state *state = &corners->automaton->states.items[id];
    return symbol == NO_SYMBOL ? state->transition_count : transition_find(state, symbol);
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

symbol_id corner_below(struct corners *corners, state_id state, symbol_id outer, symbol_id inner)
{
    const struct state_corners *known = state_known(corners, state);
    int number = corner_range_of(corners, state, inner).first;
    int vertex = vertex_of(corners, state, outer);
    int low = known->first_child[vertex];
    int high = known->first_child[vertex + 1] - 1;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (known->ranges[known->children[middle]].end <= number)
            low = middle + 1;
        else
            high = middle;
    }
    return symbol_of(corners, state, known->children[low]);
}

static symbol_id corner_of_move(struct corners *corners, state_id state, struct action action)
{
    if (action.kind == ACTION_SHIFT)
        return corner_above(corners, state, shift_symbol(corners->automaton, action));
    const struct rule *rules = corners->automaton->grammar->rules;
    if (action.kind == ACTION_REDUCE && rules[action.target].length == 0)
        return rules[action.target].lhs;
    return NO_SYMBOL;
}

symbol_id corner_of_action(struct corners *corners, state_id state, struct action action)
{
    symbol_id corner = corner_of_move(corners, state, action);
    const struct guarded *guarded = row_guarded(&corners->rows[state], action.token);
    for (int i = 1; guarded && i < guarded->guards.count; i++)
        corner = corner_common(corners, state, corner,
                               corners->automaton->grammar->rules[guarded->guards.items[i]].lhs);
    if (guarded && guarded->otherwise.kind != ACTION_ERROR)
        corner = corner_common(corners, state, corner,
                               corner_of_move(corners, state, guarded->otherwise));
    return corner;
}

symbol_id corner_common(struct corners *corners, state_id state, symbol_id left, symbol_id right)
{
    if (left == NO_SYMBOL || right == NO_SYMBOL)
        return NO_SYMBOL;
    while (left != right && left != NO_SYMBOL && !corner_is_within(corners, state, right, left))
        left = corner_above(corners, state, left);
    return left;
}

bool corner_is_within(struct corners *corners, state_id state, symbol_id inner, symbol_id outer)
{
    if (inner == NO_SYMBOL)
        return false;
    int number = corner_range_of(corners, state, inner).first;
    struct corner_range range = corner_range_of(corners, state, outer);
    return range.first <= number && number < range.end;
}

struct corner_range corner_range_of(struct corners *corners, state_id state, symbol_id symbol)
{
    return state_known(corners, state)->ranges[vertex_of(corners, state, symbol)];
}

struct bitset corner_continues(struct corners *corners, state_id state, symbol_id symbol)
{
    const struct state_corners *known = state_known(corners, state);
    return pool_tokens(known->pool, known->continues[vertex_of(corners, state, symbol)]);
}
