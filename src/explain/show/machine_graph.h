/* The top-down machine as a graph for Graphviz. */
#ifndef ELAND_EXPLAIN_SHOW_MACHINE_GRAPH_H
#define ELAND_EXPLAIN_SHOW_MACHINE_GRAPH_H

#include "explain/show/view.h"
#include "topdown/machine.h"

void machine_dot(const struct view *view, const struct machine *machine, FILE *stream);

#endif
