/* The parse table of a method, ready to be shown, with any conflicts that it has. */
#ifndef ELAND_CLI_TABLES_H
#define ELAND_CLI_TABLES_H

#include "cli/dry_run.h"
#include "workbench/show/ll_table.h"
#include "workbench/show/states.h"

/* For the k that was asked for, or else the least that will do. Past a limit, returns null and sets
 * `*problem` to the reason. */
const struct ll_table *llk_table_choose(const struct request *request, const char **problem);

/* The build must have a table. */
const struct states *states_of_build(const struct view *view, const struct build *build);

#endif
