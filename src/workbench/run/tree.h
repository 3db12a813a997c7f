/* The parse tree of a leftmost derivation, in each format. */
#ifndef ELAND_WORKBENCH_RUN_TREE_H
#define ELAND_WORKBENCH_RUN_TREE_H

#include "workbench/show/view.h"

void tree_write(const struct view *view, int_vector derivation, FILE *stream);

/* The member "tree": a flat array, since readers of JSON limit how deep it may nest. */
void tree_json(const struct view *view, int_vector derivation, struct json *json);

void tree_dot(const struct view *view, int_vector derivation, FILE *stream);

#endif
