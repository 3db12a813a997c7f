/* The ways in which each rule is written out so far. */
#ifndef ELAND_EXPAND_VARIANTS_H
#define ELAND_EXPAND_VARIANTS_H

#include "expand/reach.h"
#include "expand/shapes.h"

typedef VECTOR(const struct written_choice *) variant_vector;

struct expansion {
    struct arena *arena;
    const struct grammar *written;
    const bool *nullable; /* by symbol */
    struct reach reach;
    unsigned usage; /* USED_BY_TABLE or USED_BY_PREDICTION: the rules of each nonterminal */
    bool minds_locations;
    const bool *ends_in_repetition; /* by symbol, if the parser repairs errors; else null */
    variant_vector *variants;       /* by rule. A vector is replaced, never changed. */
    bool *is_merged;                /* by symbol: its twin stands in for it */
    long work;
    /* Why the last thing that failed did so. */
    const char *problem;
    struct range problem_range;
};

/* Gives each rule the variants that it needs whatever the conflicts. Returns false past a limit. */
bool variants_begin(struct expansion *expansion);

/* Whether the leaf is a construct that could be written out. */
bool leaf_can_unfold(const struct expansion *expansion, const struct part *leaf);

/* Whether doing so would put any symbols of its rules in its place. */
bool leaf_can_splice(const struct expansion *expansion, const struct part *leaf);

/* Adds a variant for each alternative of the leaf. Returns false past a limit. */
bool variants_unfold(struct expansion *expansion, const struct part *leaf,
                     variant_vector *variants);

/* Notes that there are more than `limit` of `what`, and returns false. */
bool expansion_refuse(struct expansion *expansion, struct range range, int limit, const char *what);

/* The construct that stands in for the symbol. */
static inline symbol_id expansion_symbol(const struct expansion *expansion, symbol_id symbol)
{
    return expansion->is_merged[symbol] ? expansion->written->notation->symbols[symbol].twin
                                        : symbol;
}

#endif
