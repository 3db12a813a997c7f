/* Examples of the conflicts of a predictive parser: LL(1) or LL(k), on the grammar as written. */
#ifndef ELAND_EXPLAIN_CONFLICT_PREDICTIONS_H
#define ELAND_EXPLAIN_CONFLICT_PREDICTIONS_H

#include "analysis/ll1.h"
#include "explain/conflict/examples.h"
#include "explain/remedy/rehearsal.h"

/* Start with the first member, and for notes the next three. All its searches share one limit on
 * their steps. */
struct predictor {
    const struct grammar *grammar;
    struct diagnostics *diagnostics;
    struct arena *arena;
    struct rehearser rehearser;
    long steps;
    bool knows_offers;
    const char *llk_offer; /* as methods.h gives them */
    const char *top_down_offer;
};

/* After the input, the rules' nonterminal is to be expanded, and either rule fits the `count`
 * tokens that come next. Each reading has its rule as its focus. The example's conflict has no
 * state. With MOVES_SETTLED, the grammar is LL(1) but for tokens that win over empty rules, and the
 * input keeps to that. */
struct example prediction_example(struct arena *arena, struct predictor *predictor,
                                  const rule_id rules[2], const symbol_id *tokens, int count,
                                  enum freedom freedom);

/* Adds that example as a note to the last message, if that was shown. Returns whether it is an
 * ambiguity. */
bool prediction_note(struct predictor *predictor, const rule_id rules[2], const symbol_id *tokens,
                     int count, enum freedom freedom);

/* Adds such a note to each message of the LL(1) checks, and one on the methods that would do. */
struct ll1_witness predictor_witness(struct predictor *predictor);

/* ll1_check, with examples. */
bool ll1_check_explained(struct arena *arena, const struct grammar *grammar,
                         const struct sets *sets, struct rehearser rehearser,
                         struct diagnostics *diagnostics);

#endif
