/* The top-down machine as a graph for Graphviz. */
#ifndef ELAND_WORKBENCH_SHOW_MACHINE_GRAPH_H
#define ELAND_WORKBENCH_SHOW_MACHINE_GRAPH_H

#include "topdown/machine.h"
#include "workbench/show/view.h"

void machine_dot(const struct view *view, const struct machine *machine, FILE *stream);

#endif
