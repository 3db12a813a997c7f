/* LR automata: sets of items, the transitions between them, and the lookaheads of reductions.
 * An automaton says what the grammar allows; actions.h says what yacc's rules make of that. */
#ifndef ELAND_BOTTOMUP_AUTOMATON_H
#define ELAND_BOTTOMUP_AUTOMATON_H

#include "analysis/sets.h"

/* A rule with a dot in it. Moving the dot one symbol on adds one. */
typedef int item_id;
typedef int state_id;

enum { NO_STATE = -1, NO_TRANSITION = -1 };

/* No automaton grows past these; the builders return null instead. */
enum { STATE_LIMIT = 200000, TRANSITION_LIMIT = 10000000 };

struct item {
    rule_id rule;
    int dot;
    symbol_id next; /* after the dot, or NO_SYMBOL */
    bool accepts;   /* the rule is one of `$accept` */
};

struct transition {
    symbol_id symbol;
    state_id target;
};

struct reduction {
    rule_id rule;
    struct bitset lookahead; /* before any conflict is settled */
};

struct state {
    symbol_id symbol;      /* on which it is entered; NO_SYMBOL for state 0 */
    state_id core;         /* the LR(0) state with the same items */
    const item_id *kernel; /* ascending */
    int kernel_count;
    struct transition *transitions; /* by ascending symbol, so the shifts come first */
    int transition_count;
    int shift_count;
    int first_goto;               /* the gotos of all states are numbered in one sequence */
    struct reduction *reductions; /* by ascending rule */
    int reduction_count;
    bool accepts; /* entering it accepts the input */
};

struct automaton {
    const struct grammar *grammar;
    const struct sets *sets;
    const struct item *items;
    const item_id *first_item; /* by rule */
    VECTOR(struct state) states;
    int goto_count;
};

/* The LR(0) collection, numbered breadth first, without lookaheads. Null past the limits. */
struct automaton *automaton_build(struct arena *arena, const struct grammar *grammar,
                                  const struct sets *sets);

/* The index among the state's transitions, or NO_TRANSITION. */
int transition_find(const struct state *state, symbol_id symbol);

/* Where the symbol leads, or NO_STATE. */
state_id state_next(const struct state *state, symbol_id symbol);

/* The number of the state's goto on a nonterminal, which must exist. */
static inline int goto_number(const struct state *state, symbol_id nonterminal)
{
    return state->first_goto + transition_find(state, nonterminal) - state->shift_count;
}

/* The item's index in the state's kernel, or -1. */
static inline int kernel_index(const struct state *state, item_id item)
{
    return ints_search(state->kernel, state->kernel_count, item);
}

/* Whether a kernel item began in the state before, as a prediction, rather than coming from that
 * state's kernel. */
static inline bool item_is_fresh(const struct item *item)
{
    return item->dot == 1 && !item->accepts;
}

/* Whether entering the state accepts the input. */
static inline bool state_accepts(const struct state *state)
{
    return state->accepts;
}

#endif
