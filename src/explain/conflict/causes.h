/* A table's conflicts, grouped by cause, each with an example. All is data here;
 * accounts.h puts it in words. */
#ifndef ELAND_EXPLAIN_CONFLICT_CAUSES_H
#define ELAND_EXPLAIN_CONFLICT_CAUSES_H

#include "explain/conflict/examples.h"
#include "explain/remedy/rehearsal.h"
#include "support/intern.h"

/* The conflicts in which one rule loses to one rival, or to shifts. */
struct cause {
    rule_id rule;
    rule_id rival; /* NO_RULE for shifts */
    struct bitset tokens;
    VECTOR(struct conflict) conflicts;
};

enum offer { OFFER_LLK, OFFER_LALR, OFFER_LR1, OFFER_COUNT };

struct inquiry {
    struct arena *arena;
    const struct grammar *grammar;
    const struct action_table *table;
    const struct action_table *lalr; /* of the same grammar; it may be `table` */
    VECTOR(struct cause) causes;     /* in the order of their first states */
    struct intern numbers;           /* of the causes, by their two rules */
    struct bitset conflicting;       /* the tokens of shift/reduce conflicts */
    struct bitset operators; /* those that compete with a binary rule of their precedence or none */
    struct intern names;     /* of the symbols, if there is a conflict */
    struct lr_index *lr_index; /* made when it is first needed */
    struct rehearser rehearser;
    const char *harm; /* the sentence that the last remedy to fail for that reason would lose */
    long proof_work;  /* spent on trying remedies */
    /* The offers of other methods, which all causes share. */
    struct {
        bool is_known;
        const char *text;
    } offers[OFFER_COUNT];
};

bool rule_is_binary(const struct grammar *grammar, const struct rule *rule);

/* Only groups the conflicts, which is cheap. */
struct inquiry inquiry_new(struct arena *arena, const struct action_table *table,
                           const struct action_table *lalr, struct rehearser rehearser);

/* The cause with the conflict's two rules, or null. */
const struct cause *inquiry_cause(const struct inquiry *inquiry, struct conflict conflict);

/* The most telling example among the cause's conflicts. All searches of an inquiry share one limit
 * on their steps; past that, examples have no input. */
struct example cause_example(struct inquiry *inquiry, const struct cause *cause);

/* An example of this very conflict, from a search that hardly looks beyond the input. */
struct example conflict_example(struct inquiry *inquiry, struct conflict conflict);

/* Whether the table has the conflict only for having coarser lookaheads than LALR(1). */
bool conflict_is_weak(const struct inquiry *inquiry, struct conflict conflict);

#endif
