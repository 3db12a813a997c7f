/* Propagation takes the components in order, so each edge is followed once. */
#include "support/graph.h"

struct graph graph_new(struct arena *arena, int vertex_count)
{
    return (struct graph){arena, vertex_count, ARENA_ARRAY(arena, int_vector, vertex_count)};
}

void graph_add_edge(struct graph *graph, int from, int to)
{
    VECTOR_PUSH(graph->arena, &graph->edges[from], to);
}

/* Tarjan's search, with its recursion kept in `path`. */
struct search {
    const struct graph *graph;
    struct components result;
    int *number; /* order of discovery, from 1 */
    int *low;
    int *edges_done;
    int *path;
    int *open; /* discovered, and in no component yet */
    int path_count;
    int open_count;
    int discovered;
    int placed;
};

static void discover(struct search *search, int vertex)
{
    search->number[vertex] = search->low[vertex] = ++search->discovered;
    search->path[search->path_count++] = vertex;
    search->open[search->open_count++] = vertex;
}

static void close_component(struct search *search, int root)
{
    int member;
    do {
        member = search->open[--search->open_count];
        search->result.of[member] = search->result.count;
        search->result.order[search->placed++] = member;
    } while (member != root);
    search->result.count++;
}

static void search_from(struct search *search, int root)
{
    discover(search, root);
    while (search->path_count > 0) {
        int vertex = search->path[search->path_count - 1];
        const int_vector *edges = &search->graph->edges[vertex];
        if (search->edges_done[vertex] == edges->count) {
            search->path_count--;
            if (search->low[vertex] == search->number[vertex])
                close_component(search, vertex);
            continue;
        }
        int next = edges->items[search->edges_done[vertex]];
        if (search->number[next] == 0) {
            discover(search, next); /* the edge is looked at again on the way back */
            continue;
        }
        if (search->result.of[next] < 0 && search->low[next] < search->low[vertex])
            search->low[vertex] = search->low[next];
        search->edges_done[vertex]++;
    }
}

struct components graph_components(const struct graph *graph)
{
    int count = graph->vertex_count;
    struct arena scratch = {0};
    struct search search = {
        .graph = graph,
        .result = {.of = arena_ints(graph->arena, count, -1),
                   .order = ARENA_ARRAY(graph->arena, int, count),
                   .cyclic = ARENA_ARRAY(graph->arena, bool, count)},
        .number = ARENA_ARRAY(&scratch, int, count),
        .low = ARENA_ARRAY(&scratch, int, count),
        .edges_done = ARENA_ARRAY(&scratch, int, count),
        .path = ARENA_ARRAY(&scratch, int, count),
        .open = ARENA_ARRAY(&scratch, int, count),
    };
    for (int vertex = 0; vertex < count; vertex++)
        if (search.number[vertex] == 0)
            search_from(&search, vertex);
    arena_free(&scratch);

    const int *of = search.result.of;
    for (int vertex = 0; vertex < count; vertex++)
        for (int i = 0; i < graph->edges[vertex].count; i++)
            if (of[graph->edges[vertex].items[i]] == of[vertex])
                search.result.cyclic[of[vertex]] = true;
    return search.result;
}

void graph_propagate(const struct graph *graph, const struct bitset *sets)
{
    struct components components = graph_components(graph);
    const int *order = components.order;
    for (int first = 0, end = 0; first < graph->vertex_count; first = end) {
        /* The members of a component end with one set, gathered in the first of them. */
        struct bitset whole = sets[order[first]];
        int component = components.of[order[first]];
        for (; end < graph->vertex_count && components.of[order[end]] == component; end++) {
            const int_vector *edges = &graph->edges[order[end]];
            for (int i = 0; i < edges->count; i++)
                bitset_unite(whole, sets[edges->items[i]]);
        }
        for (int i = first + 1; i < end; i++)
            bitset_assign(sets[order[i]], whole);
    }
}

const bool *graph_reaching(const struct graph *graph, const bool *is_marked)
{
    struct bitset *sets = bitset_array(graph->arena, graph->vertex_count, 1);
    bool *reaches = ARENA_ARRAY(graph->arena, bool, graph->vertex_count);
    for (int vertex = 0; vertex < graph->vertex_count; vertex++)
        if (is_marked[vertex])
            bitset_add(sets[vertex], 0);
    graph_propagate(graph, sets);
    for (int vertex = 0; vertex < graph->vertex_count; vertex++)
        reaches[vertex] = bitset_has(sets[vertex], 0);
    return reaches;
}
