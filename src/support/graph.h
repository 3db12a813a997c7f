/* Directed graphs over the vertices 0, 1, 2, ... None of the algorithms recurses, so a graph may
 * be as deep as it is large. */
#ifndef ELAND_SUPPORT_GRAPH_H
#define ELAND_SUPPORT_GRAPH_H

#include "support/bitset.h"
#include "support/vector.h"

struct graph {
    struct arena *arena;
    int vertex_count;
    int_vector *edges; /* by vertex: where they lead */
};

/* Strongly connected components, numbered so that no edge leads to a higher number. */
struct components {
    int count;
    int *of;      /* by vertex */
    int *order;   /* the vertices, by ascending component */
    bool *cyclic; /* by component: it has an edge within itself */
};

struct graph graph_new(struct arena *arena, int vertex_count);
void graph_add_edge(struct graph *graph, int from, int to);
struct components graph_components(const struct graph *graph);

/* Adds to each vertex's set the sets of all vertices that it reaches, in linear time. */
void graph_propagate(const struct graph *graph, const struct bitset *sets);

/* By vertex: it is marked, or reaches one that is. */
const bool *graph_reaching(const struct graph *graph, const bool *is_marked);

#endif
