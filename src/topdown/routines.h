/* A routine parses one nonterminal, its goal, on top of some LR state, its base. Having found the
 * goal it goes on for as long as what follows can only make a longer one: that turns left
 * recursion into a loop, and precedence into the set of operators that the loop takes.
 *
 * Bases that agree on all that the routine can see share one routine. */
#ifndef ELAND_TOPDOWN_ROUTINES_H
#define ELAND_TOPDOWN_ROUTINES_H

#include "topdown/openings.h"

typedef int routine_id;

/* The routine for the whole input: `$accept` on state 0. */
enum { ROUTINE_MAIN = 0 };

enum extent {
    EXTENT_WHOLE,
    EXTENT_SEED,  /* returns as soon as it has found the goal once */
    EXTENT_ROUND, /* takes over a finished goal, and returns when one operator has extended it */
    EXTENT_ISLAND /* has no goal, and returns once its base is popped */
};

struct routine {
    state_id base;
    symbol_id goal;
    enum extent extent;
    bool loops;      /* some action extends a finished goal */
    bool splits;     /* it leaves the first goal to the seed routine, which its variants share */
    bool has_rounds; /* likewise it leaves its operators to the round routine */
};

struct routines {
    struct arena *arena;
    const struct action_table *table;
    struct corners *corners;
    struct openings *openings;
    VECTOR(struct routine) all;
    struct intern requests;   /* base, goal and extent */
    int_vector answers;       /* by request: the routine */
    struct intern signatures; /* by routine */
    struct intern endings;    /* of islands: base, nonterminal and count */
    int_vector exits;         /* by ending */
    int_vector key;
    long work;            /* symbols looked at, for whoever limits the time taken */
    int *cascade_heights; /* by symbol */
};

void routines_init(struct routines *routines, struct arena *arena, struct openings *openings);

routine_id routine_for(struct routines *routines, state_id base, symbol_id goal,
                       enum extent extent);

/* The island on top of the state. Like the main routine, it does all that its base does. */
routine_id routine_of_island(struct routines *routines, state_id base);

/* The exit by which an island leaves when it has found the nonterminal, `count` values down from
 * its base. An exit is the first of the base's kernel items that ends so, counted from 1. */
int island_exit(struct routines *routines, state_id base, symbol_id found, int count);

/* Whether it was called to find its goal, and so does only a part of what its base does. */
static inline bool routine_has_goal(const struct routines *routines, routine_id id)
{
    return id != ROUTINE_MAIN && routines->all.items[id].extent != EXTENT_ISLAND;
}

/* A choice between actions, by ascending token. */
struct choice {
    struct action_list actions;
    struct action otherwise; /* for any other token */
};

/* The actions of its base that are sure to lead to a routine's goal. Those that lead to the same
 * call as `otherwise` may be left out; it is a shift only if it leads to a call. */
struct choice routine_first_choice(struct routines *routines, routine_id id);

/* Whether a shift to the state leaves nothing open but rules that begin with the goal and that
 * token, and make the goal again. These are the shifts that a round routine takes. */
bool shift_starts_round(const struct routines *routines, symbol_id goal, state_id target);

/* Whether an action of the state after the goal is sure to lead to the goal again. */
bool action_extends(struct routines *routines, state_id base, symbol_id goal, struct action action);

/* The outermost nonterminal that the routine should call, given the innermost that is certain in
 * `state`, which is the routine's own base if `at_base`. NO_SYMBOL if it should call none. */
symbol_id callee_choose(struct routines *routines, routine_id caller, state_id state, bool at_base,
                        symbol_id innermost);

#endif
