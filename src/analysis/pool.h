/* Sets of tokens, hash-consed: each has a number, equal ones are stored once, and no union is
 * worked out twice. A grammar with thousands of tokens has as many symbols, states and gotos, but
 * few different sets among them, so this keeps time and memory from growing with the square. */
#ifndef ELAND_ANALYSIS_POOL_H
#define ELAND_ANALYSIS_POOL_H

#include "support/graph.h"
#include "support/intern.h"

typedef int set_id;

enum { SET_EMPTY = 0 };

struct pool {
    struct arena *scratch;
    int token_count;
    struct bitset *windows; /* by bit of a word: what the sets of one token are cut from */
    struct intern unions;   /* the sets of several tokens */
    struct intern recipes;  /* the lists of sets that have been united */
    int_vector results;     /* by recipe */
    /* For the union at hand: */
    int_vector parts;
    VECTOR(bool) is_part; /* by set */
    struct bitset tokens;
};

/* The sets live in `arena`, and the pool itself in `scratch`. */
struct pool pool_new(struct arena *arena, struct arena *scratch, int token_count);

static inline set_id set_of_token(int token)
{
    return 1 + token;
}

/* Its bits are shared, and must not be changed. */
struct bitset pool_tokens(const struct pool *pool, set_id set);

/* The set that has just these tokens. */
set_id pool_find(struct pool *pool, struct bitset tokens);

/* pool_unite gives the union of the sets added since it was last called. */
void pool_add(struct pool *pool, set_id set);
set_id pool_unite(struct pool *pool);

/* Unites each vertex's set with those of all vertices that it reaches. This is DeRemer and
 * Pennello's Digraph. */
void pool_propagate(struct pool *pool, const struct graph *graph, set_id *sets);

/* pool_tokens of each of the sets. */
struct bitset *pool_list(struct arena *arena, const struct pool *pool, const set_id *sets,
                         int count);

#endif
