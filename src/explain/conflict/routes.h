/* The shortest input that takes a parser from one stack to another. Two parsers can be run side by
 * side on the same input: if they start differently and both accept, it has two trees. */
#ifndef ELAND_EXPLAIN_CONFLICT_ROUTES_H
#define ELAND_EXPLAIN_CONFLICT_ROUTES_H

#include "explain/conflict/lr_index.h"
#include "explain/conflict/reading.h"

/* As a first move, beside a rule to reduce by. */
enum { OPENING_SHIFT = NO_RULE, OPENING_ANY = -2 };

/* A stack of states, from state 0 up, and the tokens that may come next. */
struct station {
    int_vector states;
    struct bitset ahead;
};

struct route_plan {
    struct station from;
    int_vector later; /* the tokens that must come after the first, as far as they go */
    struct station to;
    enum freedom freedom;
    int parser_count; /* 1 or 2 */
    rule_id openings[2];
    int floor; /* so many states stay on the stack throughout */
};

struct route {
    move_vector moves[2]; /* by parser */
    struct bitset ahead;  /* those of the goal's tokens with which the moves can be made */
    int length;
};

/* Returns false if there is none, or once the index's `steps` reach `last_step`. */
bool route_find(struct arena *arena, struct lr_index *lr_index, const struct route_plan *plan,
                long last_step, struct route *route);

/* Where every parser starts, and where one that has been at `from` has accepted. */
struct station station_first(struct arena *arena, const struct lr_index *lr_index);
struct station station_last(struct arena *arena, const struct lr_index *lr_index,
                            struct station from);

#endif
