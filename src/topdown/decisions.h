/* Turns a choice between sets of phrases into steps: a branch on the lookahead, then a peek at each
 * further token for as long as more than one option is left. */
#ifndef ELAND_TOPDOWN_DECISIONS_H
#define ELAND_TOPDOWN_DECISIONS_H

#include "analysis/phrases.h"
#include "topdown/machine.h"

struct decision_option {
    node_id target;
    phrase_set phrases; /* no phrase is in two options, or starts one of another */
};

typedef VECTOR(struct decision_option) option_vector;

/* Start with the first group filled in, and the arenas of the two tables. */
struct decider {
    struct arena *arena;
    const struct phrases *store;
    struct machine *machine;
    bool has_fallbacks;
    int room; /* for steps and arms; once it is negative, results are meaningless */

    struct intern lists; /* of options */
    struct intern peeks;
    int_vector nodes; /* by peek */
};

/* Adds a node to the machine, and counts it. */
node_id decider_add(struct decider *decider, struct node node);

/* Gives each soft keyword that has no arm that of its fallback. */
struct node decider_fall_back(struct decider *decider, struct node node);

/* The branch that decides. It and the peeks after it are copies of `model`, whose `next` is where a
 * lookahead leads that no option has. A later token that fits none leads to an option that fits the
 * tokens before it: one that has `error` in its place, or else the first. */
struct node decision_build(struct decider *decider, struct node model, option_vector options);

#endif
