/* Sets of phrases: short strings of tokens, as in FIRST_k.
 *
 * A set is a tree with a token on each edge, and equal subtrees are stored once. So a set is a
 * number, equal sets have equal numbers, and millions of phrases can take a few words. */
#ifndef ELAND_ANALYSIS_PHRASES_H
#define ELAND_ANALYSIS_PHRASES_H

#include "grammar/grammar.h"
#include "grammar/limits.h"
#include "support/intern.h"

/* Nothing follows SYMBOL_END in a phrase. */
struct phrase {
    int length;
    symbol_id tokens[LIMIT_LOOKAHEAD];
};

typedef int phrase_set;

enum { PHRASES_NONE = 0, PHRASES_EMPTY = 1 /* has only the empty phrase */ };

/* The work that a store will do, counted in edges. It bounds the time to a fraction of a second,
 * and the memory to about 100 MB. */
enum { PHRASE_WORK_LIMIT = 8000000 };

struct phrase_edge {
    symbol_id token;
    phrase_set rest; /* what follows the token; never PHRASES_NONE */
};

struct phrase_node {
    const struct phrase_edge *edges; /* by ascending token */
    int edge_count;
    bool has_empty;
    int shortest;
    int longest;
    int64_t count; /* of phrases; it stops growing at 10^18 */
};

struct phrases {
    struct arena *arena;
    struct intern shapes;
    VECTOR(struct phrase_node) nodes; /* by set */
    struct intern questions;          /* operations done before */
    int_vector answers;
    int_vector pending; /* the edges of the sets being made */
    int work;
};

struct phrases *phrases_new(struct arena *arena);

/* Whether the work limit is passed. From then on new results are meaningless, but old ones stay. */
static inline bool phrases_are_spent(const struct phrases *store)
{
    return store->work > PHRASE_WORK_LIMIT;
}

/* Counts other work against the same limit. Returns false if that is passed. */
bool phrases_spend(struct phrases *store, int work);

static inline struct phrase_node phrases_node(const struct phrases *store, phrase_set set)
{
    return store->nodes.items[set];
}

phrase_set phrases_of_token(struct phrases *store, symbol_id token);
phrase_set phrases_unite(struct phrases *store, phrase_set left, phrase_set right);
phrase_set phrases_intersect(struct phrases *store, phrase_set left, phrase_set right);

/* The union of the sets. Unless `shared` is null, adds to it what is in more than one of them. */
phrase_set phrases_unite_all(struct phrases *store, const phrase_set *sets, int count,
                             phrase_set *shared);

/* Each phrase of `left` followed by each of `right`, cut to `k` tokens. One that has `k` already
 * needs nothing from `right`. */
phrase_set phrases_join(struct phrases *store, phrase_set left, phrase_set right, int k);

static inline phrase_set phrases_cut(struct phrases *store, phrase_set set, int k)
{
    return phrases_join(store, set, PHRASES_EMPTY, k);
}

/* The rest of the phrases that start with the token. */
phrase_set phrases_after(const struct phrases *store, phrase_set set, symbol_id token);

bool phrases_have(const struct phrases *store, phrase_set set, struct phrase phrase);

/* The phrase at an index below the set's count, in dictionary order by token number. */
struct phrase phrases_at(const struct phrases *store, phrase_set set, int64_t index);

/* The first of the shortest phrases of a set that has some. */
struct phrase phrases_shortest(const struct phrases *store, phrase_set set);

/* For a message: `'a' NUM $end`, or `%empty`. */
const char *phrase_display(struct arena *arena, const struct grammar *grammar,
                           struct phrase phrase);

#endif
