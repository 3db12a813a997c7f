/* Runs a parser on tokens, with no C compiler and no actions, up to the first syntax error. */
#ifndef ELAND_WORKBENCH_RUN_RUN_H
#define ELAND_WORKBENCH_RUN_RUN_H

#include "analysis/llk_table.h"
#include "bottomup/actions.h"
#include "topdown/machine.h"

enum { NO_SLOT = -1 };
enum { DEFAULT_STEP_LIMIT = 1000000 };

enum slot_kind {
    SLOT_SYMBOL,
    SLOT_STATE,     /* of an LR parser, with the symbol that led to it, or NO_SYMBOL */
    SLOT_GOAL,      /* of the machine: what lies above is part of this nonterminal */
    SLOT_SAME_GOAL, /* the same, directly above a slot that says so already */
    SLOT_ISLAND     /* of the machine: what lies above is parsed bottom-up */
};

/* One place on a stack. Slots never change, so a whole stack is known by the index of its top. */
struct slot {
    enum slot_kind kind;
    symbol_id symbol;
    int below;  /* or NO_SLOT */
    int detail; /* the state; the node to return to; the row of the table */
};

enum step_kind {
    STEP_PREDICT, /* `symbol`, by `rule`; the machine leaves that open, as NO_RULE */
    STEP_MATCH,   /* `symbol` */
    STEP_FINISH,  /* `rule` */
    STEP_SHIFT,   /* `symbol`, and go to `state` */
    STEP_REDUCE,  /* by `rule`, and go to `state` */
    STEP_RETREAT, /* to where `rule` was predicted, to try the next */
    STEP_ACCEPT,
    STEP_REJECT
};

struct step {
    enum step_kind kind;
    symbol_id symbol;
    rule_id rule;
    state_id state;
    bool is_default; /* a reduction on a token that is none of its lookaheads */
    int stack;       /* before the step */
    int position;    /* how many tokens are consumed before the step */
};

enum outcome { OUTCOME_ACCEPTED, OUTCOME_REJECTED, OUTCOME_GAVE_UP };

/* The caller fills in the first group. */
struct run {
    struct arena *arena;
    const struct grammar *grammar;
    int_vector input; /* without `$` */
    int start;        /* the index of the start symbol */
    int step_limit;   /* in all when backtracking; else without consuming a token */

    enum outcome outcome;
    bool has_retried; /* with the other verdict of a guard */
    VECTOR(struct slot) slots;
    VECTOR(struct step) steps;
    int_vector derivation;  /* if accepted: the rules of the leftmost one */
    int error_position;     /* if rejected: how many tokens come before the wrong one */
    struct bitset expected; /* if rejected: all that could stand there */
};

void run_machine(struct run *run, const struct machine *machine);
void run_shift_reduce(struct run *run, const struct action_table *table);

/* The predictive parsers of textbooks. The grammar is one that the method takes. */
void run_ll1(struct run *run, const struct sets *sets);
void run_llk(struct run *run, const struct llk_table *table);

/* Tries the rules in their order. The grammar must not be left-recursive. */
void run_backtrack(struct run *run);

/* The token after so many others; `$` past the end. */
static inline symbol_id run_token(const struct run *run, int position)
{
    return position < run->input.count ? run->input.items[position] : SYMBOL_END;
}

#endif
