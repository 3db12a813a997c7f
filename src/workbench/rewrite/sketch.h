/* A grammar while it is being rewritten. Its symbols keep their numbers, and invented ones follow.
 * No stage changes what a symbol derives, except that %nonassoc may take sentences away. */
#ifndef ELAND_WORKBENCH_REWRITE_SKETCH_H
#define ELAND_WORKBENCH_REWRITE_SKETCH_H

#include "analysis/sets.h"
#include "support/intern.h"

/* A right side, or part of one. Its symbols never change, so they may be shared. */
struct side {
    const symbol_id *symbols;
    int length;
};

#define NO_SIDE ((struct side){NULL, 0})

typedef VECTOR(struct side) side_vector;

struct sketch_symbol {
    const char *name;
    symbol_id parent; /* for which it was invented, or NO_SYMBOL */
    bool is_level;    /* of a cascade of operators */
    side_vector sides;
};

struct sketch {
    struct arena *arena;
    const struct grammar *original;
    VECTOR(struct sketch_symbol) symbols;
    struct intern names;
    long room; /* for symbols on right sides; once it is negative, the sketch is of no use */
};

/* The useful rules, without their mid-rule actions. */
struct sketch sketch_new(struct arena *arena, const struct grammar *grammar);

/* One that can be changed while the other stays as it is. */
struct sketch sketch_copy(const struct sketch *sketch);

/* A nonterminal without rules, named after its parent. */
symbol_id sketch_invent(struct sketch *sketch, symbol_id parent, const char *suffix);

/* Removes the nonterminal's right sides, and returns them. */
side_vector sketch_take(struct sketch *sketch, symbol_id nonterminal);

/* Adds the rule `nonterminal: first middle last`. `first` and `last` may be NO_SYMBOL. */
void sketch_add(struct sketch *sketch, symbol_id nonterminal, symbol_id first, struct side middle,
                symbol_id last);

/* Drops the rules that have become useless, and returns the rest as a grammar, in which each
 * invented nonterminal's rules come after those of its parent. */
const struct grammar *sketch_settle(struct sketch *sketch);

/* The side without its first `front` and last `back` symbols. */
static inline struct side side_trim(struct side side, int front, int back)
{
    return (struct side){side.symbols + front, side.length - front - back};
}

static inline symbol_id side_first(struct side side)
{
    return side.length > 0 ? side.symbols[0] : NO_SYMBOL;
}

/* The stages, in their order. */
void operators_layer(struct sketch *sketch);
void recursion_remove(struct sketch *sketch);
void prefixes_factor(struct sketch *sketch);

#endif
