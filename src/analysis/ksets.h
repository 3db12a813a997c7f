/* FIRST_k, FOLLOW_k and SELECT_k, over the useful rules.
 *
 * A phrase of FIRST_k that is shorter than k is all that the symbol derived, so a nullable symbol
 * has the empty phrase. In the other sets a shorter phrase ends with SYMBOL_END. */
#ifndef ELAND_ANALYSIS_KSETS_H
#define ELAND_ANALYSIS_KSETS_H

#include "analysis/phrases.h"
#include "analysis/sets.h"

struct ksets {
    int k;
    phrase_set *first;  /* by symbol; a token's is itself */
    phrase_set *follow; /* by nonterminal's symbol; that of `$accept` is PHRASES_EMPTY */
    phrase_set *select; /* by rule */
};

/* What is known so far of one grammar's lookahead. All its sets are in one store. */
struct lookahead {
    struct arena *arena;
    const struct grammar *grammar;
    const struct sets *sets;
    struct phrases *store;
    const struct ksets *by_k[LIMIT_LOOKAHEAD + 1];
};

struct lookahead *lookahead_new(struct arena *arena, const struct grammar *grammar,
                                const struct sets *sets);

/* The sets for a `k` from 1 to LIMIT_LOOKAHEAD, or null if they pass the store's work limit. */
const struct ksets *ksets_compute(struct lookahead *lookahead, int k);

/* FIRST_k of the `length` symbols, for a `k` up to that of the sets. */
phrase_set ksets_first_of(struct lookahead *lookahead, const struct ksets *ksets,
                          const symbol_id *symbols, int length, int k);

/* The fixed points as one finds them on paper. Each item holds the sets by symbol. Item 0 is the
 * start: nothing but the empty phrase of nullable symbols. A round goes through the nonterminals in
 * order and uses what it has found so far. The last round is the one that changes nothing. */
typedef VECTOR(const phrase_set *) round_vector;

struct kset_rounds {
    round_vector first;
    round_vector follow;
};

/* Null past the work limit. */
const struct kset_rounds *ksets_rounds(struct lookahead *lookahead, int k);

#endif
