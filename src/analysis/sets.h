/* Nullable, FIRST, FOLLOW and SELECT for one token of lookahead, over the useful rules. */
#ifndef ELAND_ANALYSIS_SETS_H
#define ELAND_ANALYSIS_SETS_H

#include "grammar/grammar.h"
#include "support/bitset.h"

/* The sets hold tokens; the end of the input is SYMBOL_END. */
struct sets {
    bool *nullable;        /* by symbol */
    struct bitset *first;  /* by symbol; a token's is itself */
    struct bitset *follow; /* by symbol */
    struct bitset *select; /* by rule */
};

const struct sets *sets_compute(struct arena *arena, const struct grammar *grammar);

/* Adds FIRST of the `length` symbols to `set`, and says whether all of them are nullable. */
bool sets_add_first(const struct sets *sets, const symbol_id *symbols, int length,
                    struct bitset set);

#endif
