/* Tells the author of conflicts, and holds the grammar to its %expect. */
#ifndef ELAND_EXPLAIN_CONFLICT_CONFLICTS_H
#define ELAND_EXPLAIN_CONFLICT_CONFLICTS_H

#include "bottomup/actions.h"

struct conflict_view {
    struct conflict_counts own; /* what the method in use is left with */
    const struct action_table
        *lalr;          /* %expect may state its counts, which are bison's, under any method */
    bool is_weaker;     /* the method can have conflicts that LALR(1) does not */
    bool only_expected; /* the conflicts have been reported in other terms already */
};

/* The conflicts' causes are taken from the table. */
void conflicts_report(const struct action_table *table, struct conflict_view view,
                      struct diagnostics *diagnostics);

#endif
