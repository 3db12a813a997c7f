/* Examples of conflicts, as data: an input that gets there, and the two ways to go on. */
#ifndef ELAND_EXPLAIN_CONFLICT_EXAMPLES_H
#define ELAND_EXPLAIN_CONFLICT_EXAMPLES_H

#include "explain/conflict/lr_index.h"
#include "explain/conflict/reading.h"

/* Two moves that a state allows on one token. */
struct conflict {
    state_id state;
    symbol_id token;
    rule_id rules[2]; /* the one that wins, or NO_RULE for a shift; then the one that loses */
    int_vector later; /* tokens that are to follow `token` in the readings; mostly none */
};

enum nature {
    NATURE_UNKNOWN,   /* the search ended too soon to say */
    NATURE_APART,     /* no input allows both moves: the method has run two contexts together */
    NATURE_OPEN,      /* some input allows both; no sentence with two trees was found */
    NATURE_AMBIGUOUS, /* the readings are two trees of one sentence */
};

struct example {
    struct conflict conflict;
    enum nature nature;
    bool has_input;
    int_vector input; /* after it, the parser is in the conflict's state with its token ahead */
    /* Each gets to the conflict too, makes its move, and keeps to precedence. Either may be
     * missing, and they need not begin with `input`. */
    struct reading readings[2];
    bool has_pair; /* both are there, and begin alike */
    /* No such input was found for the parser as it is. These need some earlier conflict to be
     * settled the other way. */
    bool is_shadowed;
};

/* What a search may spend, unless there is reason to give it less: a few milliseconds. */
enum { EXAMPLE_STEPS = 100000 };

/* With MOVES_OPEN the input is one of the grammar, however conflicts on the way are settled.
 * If `steps` do not even give two readings, it tries again with the index's scale. */
struct example example_find(struct arena *arena, struct lr_index *lr_index,
                            struct conflict conflict, enum freedom freedom, long steps);

/* Of two examples for the same cause, whether the first tells more. */
bool example_is_better(const struct example *example, const struct example *other);

#endif
