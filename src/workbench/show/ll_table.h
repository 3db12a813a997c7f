/* The table of a predictive parser, for the grammar as written, in each format. */
#ifndef ELAND_WORKBENCH_SHOW_LL_TABLE_H
#define ELAND_WORKBENCH_SHOW_LL_TABLE_H

#include "analysis/llk_table.h"
#include "workbench/show/phrase_list.h"
#include "workbench/show/sheet.h"

struct ll_cell {
    struct phrase lookahead;
    int_vector rules; /* under LL(1) the one that wins, or is tried first, comes first */
    bool is_conflict; /* no guard decides between two of them */
};

struct ll_row {
    symbol_id nonterminal;
    const char *label;           /* `A`, or `A#2` if it has several rows */
    const struct llk_row *whole; /* in a full LL(k) table; else null */
    phrase_list context;         /* if `whole` is not null */
    VECTOR(struct ll_cell) cells;
};

struct ll_table {
    const struct view *view;
    const char *title; /* `LL(1)`, `strong LL(2)` */
    int k;
    VECTOR(struct ll_row) rows; /* the first is that of the start symbol, if there are contexts */
    int entry_count;
    int conflict_count; /* of cells */
};

const struct ll_table *ll_table_of_sets(const struct view *view, const struct sets *sets);

/* `kind` is LLK_FULL or LLK_STRONG. Past a limit, returns null and sets `*problem` to the reason.
 */
const struct ll_table *ll_table_of_lookahead(const struct view *view, struct lookahead *lookahead,
                                             enum llk_kind kind, int k, const char **problem);

struct sheet ll_table_sheet(const struct ll_table *table);

void ll_table_write(const struct ll_table *table, FILE *stream);

/* The members "lookahead", "rows" and "conflicts". */
void ll_table_json(const struct ll_table *table, struct json *json);

#endif
