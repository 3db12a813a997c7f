/* One HTML page on a grammar, which needs no script and no other file. */
#ifndef ELAND_WORKBENCH_REPORT_PAGE_H
#define ELAND_WORKBENCH_REPORT_PAGE_H

#include "workbench/show/classes.h"
#include "workbench/show/island_list.h"
#include "workbench/show/ll_table.h"
#include "workbench/show/states.h"

/* Its elements have the ids `n` and a symbol, `r` and a rule, and `t` and a row of the table. */
struct page {
    const struct view *view;
    const struct sets *sets;
    const char *title;
    struct classes classes;
    struct island_accounts islands;
    const char *parser;   /* a sentence on how it works, or on why there is none */
    const char *messages; /* all that generating says after reading the grammar */
    /* One of these, or neither if the table passes a limit. */
    const struct ll_table *ll;
    const struct states *states;
};

void page_write(const struct page *page, FILE *stream);

#endif
