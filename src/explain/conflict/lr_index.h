/* What the searches for examples know of an action table: how many tokens things take at least,
 * and which moves each state allows. Lengths are those of the grammar as written, so they are lower
 * bounds for the parser. */
#ifndef ELAND_EXPLAIN_CONFLICT_LR_INDEX_H
#define ELAND_EXPLAIN_CONFLICT_LR_INDEX_H

#include "analysis/pool.h"
#include "bottomup/actions.h"

/* The length of what cannot be reached, or is too long to show. Sums stop there. */
enum { LENGTH_FAR = 1000 };

enum freedom {
    MOVES_SETTLED, /* the table's own action alone */
    MOVES_OPEN,    /* either side of a conflict, but nothing that precedence has ruled out */
    FREEDOM_COUNT
};

/* The tokens on which a state may make each move. The sets are shared, and must not be changed. */
struct choices {
    struct bitset shifts;
    struct bitset *reductions[FREEDOM_COUNT]; /* in the order of the state's reductions */
};

struct lr_index {
    struct arena *arena;
    const struct action_table *table;
    const struct automaton *automaton;
    const struct grammar *grammar;
    int *symbol_length;
    rule_id *shortest_rule;   /* by nonterminal: a rule that gives that length */
    int *rest_length;         /* by item: of what stands from its dot on */
    int *distance;            /* by state: from the start of the input */
    state_id *nearest_source; /* by state: the one before it on such a way */
    struct graph sources;     /* from each state to those that lead to it */
    int *lost_sources; /* by state: how many are left out, for precedence or their distance */
    struct bitset all_tokens;
    struct choices *choices; /* by state; use lr_index_choices */
    struct pool pool;        /* of their sets */
    struct bitset tokens;    /* room to work one out */
    long scale; /* from 1: a token costs more steps in a large grammar, so allowances grow */
    long steps; /* the work of all searches so far */
};

struct lr_index *lr_index_new(struct arena *arena, const struct action_table *table);

const struct choices *lr_index_choices(struct lr_index *lr_index, state_id id);

static inline const struct state *lr_index_state(const struct lr_index *lr_index, state_id id)
{
    return &lr_index->automaton->states.items[id];
}

static inline int lengths_add(int left, int right)
{
    return left + right < LENGTH_FAR ? left + right : LENGTH_FAR;
}

/* A key that orders searches by the whole length, and then by what is still to go. */
static inline int lengths_key(int done, int to_go)
{
    return (done + to_go) * LENGTH_FAR + to_go;
}

#endif
