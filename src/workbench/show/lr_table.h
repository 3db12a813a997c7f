/* The items, actions and gotos of an LR table, in each format. */
#ifndef ELAND_WORKBENCH_SHOW_LR_TABLE_H
#define ELAND_WORKBENCH_SHOW_LR_TABLE_H

#include "workbench/show/states.h"

/* A row for each state; the columns are the view's tokens, nonterminals and markers. */
struct sheet lr_table_sheet(const struct states *states);

/* `[a b $]`, or nothing for an item without a lookahead. */
const char *lr_item_lookahead(const struct states *states, struct state_item item);

/* What the entries of the sheet mean, in one sentence. */
const char *lr_table_legend(const struct states *states);

void lr_table_write(const struct states *states, FILE *stream);

/* The members "states" and "conflicts". */
void lr_table_json(const struct states *states, struct json *json);

void lr_table_dot(const struct states *states, FILE *stream);

#endif
