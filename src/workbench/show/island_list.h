/* The islands of a parser, for `check` and for programs. */
#ifndef ELAND_WORKBENCH_SHOW_ISLAND_LIST_H
#define ELAND_WORKBENCH_SHOW_ISLAND_LIST_H

#include "explain/islands.h"
#include "workbench/show/view.h"

/* `g.ll:4:7` */
const char *open_rule_place(const struct view *view, struct open_rule open);

/* A paragraph after a blank line, or nothing if there are no islands. */
void island_list_write(const struct view *view, const struct island_accounts *accounts,
                       FILE *stream);

/* The members "islands" and "islands_by_limit". */
void island_list_json(const struct view *view, const struct island_accounts *accounts,
                      struct json *json);

#endif
