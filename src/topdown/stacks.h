/* The pieces of LR stack that a routine can have above its base. Each has one number, so a stack
 * is a place in the routine. A grammar is top-down just when there are finitely many. */
#ifndef ELAND_TOPDOWN_STACKS_H
#define ELAND_TOPDOWN_STACKS_H

#include "topdown/routines.h"

typedef int stack_id;

enum { NO_STACK = -1 };

struct stack {
    routine_id routine;
    stack_id below; /* NO_STACK if this is just the base */
    state_id top;
    int depth;
    int values; /* its depth without the markers */
};

/* A nonterminal that is certain to be found on top of `base`, and is worth a call. */
struct call_site {
    stack_id base;
    symbol_id goal; /* NO_SYMBOL for no call */
};

struct stacks {
    struct routines routines;
    struct intern numbers;
    VECTOR(struct stack) all;
    VECTOR(struct call_site) begun_calls; /* by stack: what stack_begun_call has answered */
    int *least_depths;                    /* by state: how far down any stack has it */
    struct bitset *live;                  /* two, for stack_begun_call to work in */
};

void stacks_init(struct stacks *stacks, struct arena *arena, struct openings *openings);

stack_id stack_of_routine(struct stacks *stacks, routine_id routine);

/* The stack after taking the symbol, and after putting it in place of the top `count`. */
stack_id stack_push(struct stacks *stacks, stack_id stack, symbol_id symbol);
stack_id stack_replace(struct stacks *stacks, stack_id stack, int count, symbol_id symbol);

/* Whether the stack is the base and the routine's own goal. */
bool stack_holds_goal(const struct stacks *stacks, stack_id id);

/* How often the top state is on the stack. */
int stack_repeats(struct stacks *stacks, stack_id id);

/* The outermost nonterminal that the top of the stack has begun and is by now sure to finish. This
 * is left factoring: rules that start alike are followed together until they part. */
struct call_site stack_begun_call(struct stacks *stacks, stack_id id);

/* The part of `stack` above `base`, as a stack of the callee. */
stack_id stack_hand_over(struct stacks *stacks, stack_id stack, stack_id base, routine_id callee);

#endif
