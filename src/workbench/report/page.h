/* One HTML page on a grammar, which needs no script and no other file. */
#ifndef ELAND_WORKBENCH_REPORT_PAGE_H
#define ELAND_WORKBENCH_REPORT_PAGE_H

#include "workbench/show/classes.h"
#include "workbench/show/island_list.h"
#include "workbench/show/ll_table.h"
#include "workbench/show/overview.h"
#include "workbench/show/states.h"

/* Its elements have the ids `n` and a symbol, `r` and a rule, `t` and a row of the table, and `m`
 * and a record of the journal. */
struct page {
    const struct view *view;
    const struct grammar *written; /* the view's, but with the tokens' own names */
    const struct sets *sets;
    const char *title;
    struct classes classes;
    struct island_accounts islands;
    struct overview overview;
    const struct journal *journal; /* all that generating says */
    /* One of these, or neither if the table passes a limit. */
    const struct ll_table *ll;
    const struct states *states;
};

/* A copy of the grammar in which each token that has an alias goes by that. */
const struct grammar *grammar_with_aliases(struct arena *arena, const struct grammar *grammar);

void page_write(const struct page *page, FILE *stream);

#endif
