/* Tells the author of conflicts, and holds the grammar and its rules to their %expect. */
#ifndef ELAND_EXPLAIN_CONFLICT_CONFLICTS_H
#define ELAND_EXPLAIN_CONFLICT_CONFLICTS_H

#include "explain/remedy/rehearsal.h"

enum { OTHER_TABLES = 2 };

/* Any of the tables may be one and the same. */
struct conflict_view {
    const struct action_table *table; /* the parser's, from which the causes are taken */
    const struct action_table *lalr;
    const struct action_table *typed; /* by lr.type: its counts are bison's, which %expect states */
    const struct action_table *others[OTHER_TABLES]; /* %expect may state theirs too; or null */
    struct conflict_counts own;                      /* what the method in use is left with */
    struct rehearser rehearser;
    bool is_weaker;     /* the method can have conflicts that LALR(1) does not */
    bool only_expected; /* the conflicts have been reported in other terms already */
};

/* Under the policy `as_bison`, %expect-rr is void, and causes come with -Wcounterexamples alone. */
void conflicts_report(const struct conflict_view *view, struct diagnostics *diagnostics);

#endif
