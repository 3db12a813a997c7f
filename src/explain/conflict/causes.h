/* A table's conflicts, grouped by cause, each with an example and a way out. All is data here;
 * accounts.h puts it in words. */
#ifndef ELAND_EXPLAIN_CONFLICT_CAUSES_H
#define ELAND_EXPLAIN_CONFLICT_CAUSES_H

#include "explain/conflict/examples.h"
#include "support/intern.h"

/* The conflicts in which one rule loses to one rival, or to shifts. */
struct cause {
    rule_id rule;
    rule_id rival; /* NO_RULE for shifts */
    struct bitset tokens;
    VECTOR(struct conflict) conflicts;
};

struct inquiry {
    struct arena *arena;
    const struct action_table *table;
    const struct action_table *lalr; /* of the same grammar; it may be `table` */
    VECTOR(struct cause) causes;     /* in the order of their first states */
    struct bitset contested;         /* the tokens of shift/reduce conflicts */
    struct bitset operators; /* those in conflict with a binary rule that has their precedence */
    struct intern names;     /* of the symbols, if there is a conflict */
    struct atlas *atlas;     /* made when it is first needed */
    int lookahead;           /* likewise, by inquiry_lookahead; -1 until then */
};

/* Only groups the conflicts, which is cheap. */
struct inquiry inquiry_new(struct arena *arena, const struct action_table *table,
                           const struct action_table *lalr);

/* The most telling example among the cause's conflicts. All searches of an inquiry share one limit
 * on their steps; past that, examples have no input. */
struct example cause_example(struct inquiry *inquiry, const struct cause *cause);

/* An example of this very conflict, from a search that hardly looks beyond the input. */
struct example conflict_example(struct inquiry *inquiry, struct conflict conflict);

/* Whether the table has the conflict only for having coarser lookaheads than LALR(1). */
bool conflict_is_weak(const struct inquiry *inquiry, struct conflict conflict);

/* The least k for which a short search finds the grammar LL(k) as written, or 0. */
int grammar_lookahead(const struct grammar *grammar);
int inquiry_lookahead(struct inquiry *inquiry);

#endif
