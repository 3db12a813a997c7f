/* Nullable, FIRST, FOLLOW and SELECT for one token of lookahead, over the useful rules. */
#ifndef ELAND_ANALYSIS_SETS_H
#define ELAND_ANALYSIS_SETS_H

#include "grammar/grammar.h"
#include "support/bitset.h"
#include "support/graph.h"

/* The sets hold tokens; the end of the input is SYMBOL_END. Equal ones share their bits. */
struct sets {
    bool *nullable;        /* by symbol */
    struct bitset *first;  /* by symbol; a token's is itself */
    struct bitset *follow; /* by symbol */
    struct bitset *select; /* by rule */
    /* Nullable and FIRST without what is reached through a guard that is asked before all else. */
    const struct sets *unguarded;
    struct bitset *conflicting; /* by rule: SELECT as sets_add_conflicting has it */
};

const struct sets *sets_compute(struct arena *arena, const struct grammar *grammar);

/* Adds FIRST of the `length` symbols to `set`, and says whether all of them are nullable. */
bool sets_add_first(const struct sets *sets, const symbol_id *symbols, int length,
                    struct bitset set);

/* The same for a rule, as far as one token has to tell it from its rivals: the rules that start
 * with the same marker, or with none. */
bool sets_add_conflicting(const struct sets *sets, const struct grammar *grammar, rule_id id,
                          struct bitset set);

/* How many of the rule's symbols can come first in it: up to the first that is not nullable. */
int sets_corner_count(const struct sets *sets, const struct rule *rule);

/* The left-corner graph, over all symbols: an edge leads from a nonterminal to each symbol that
 * can come first in one of its rules. */
struct graph sets_corner_graph(struct arena *arena, const struct grammar *grammar,
                               const struct sets *sets);

/* A rule by which a nonterminal can begin with itself, or NO_RULE. */
rule_id left_recursion_find(const struct grammar *grammar, const struct sets *sets);

#endif
