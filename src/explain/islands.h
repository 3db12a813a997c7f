/* A parser's islands in the grammar's own words: by the rules that are open together in each. */
#ifndef ELAND_EXPLAIN_ISLANDS_H
#define ELAND_EXPLAIN_ISLANDS_H

#include "topdown/cuts.h"

struct open_rule {
    rule_id rule;
    int dot;
    const char *path; /* where it is written, as a message would say */
    struct position position;
};

struct island_account {
    VECTOR(struct open_rule) rules; /* a few, of different nonterminals if there are such */
};

struct island_accounts {
    /* In the order of the file. Islands that the same rules cause count as one. */
    VECTOR(struct island_account) all;
    bool are_cut;        /* as in struct islands */
    const char *summary; /* a sentence that leads up to them; null if there are none */
};

/* The table is the one that the islands were derived from; it may be null if there are none. */
struct island_accounts islands_account(struct arena *arena, const struct action_table *table,
                                       struct islands islands);

#endif
