/* What the ways to run a parser share: stacks, the record of steps, and a loop that drives any
 * parser that decides by one token. */
#ifndef ELAND_WORKBENCH_RUN_RUNNER_H
#define ELAND_WORKBENCH_RUN_RUNNER_H

#include "workbench/run/run.h"

/* All that a parser knows between two steps. */
struct configuration {
    int stack;
    int position;
    node_id node; /* of the machine */
    int failed;   /* how many guards of the next step are taken to fail */
    /* What the last step has to tell: */
    bool has_guessed;     /* it took a guard to hold */
    bool has_fallen_back; /* it read a soft keyword as its fallback */
};

enum move { MOVE_ON, MOVE_CONSUMED, MOVE_ACCEPT, MOVE_REJECT };

/* Takes one step with the token as lookahead. It records the step, unless that accepts or rejects,
 * and leaves the position to the caller. */
typedef enum move stepper(struct run *run, const void *parser, struct configuration *at,
                          symbol_id token);

/* Steps until the run has an outcome, and returns where the last token was consumed. After an error
 * it goes back to the guards that it took to hold; the run that gets furthest counts. */
struct configuration runner_drive(struct run *run, stepper *step, const void *parser,
                                  struct configuration at);

/* Finds the expected tokens by trying each, from where the last token was consumed. */
void runner_probe(struct run *run, stepper *step, const void *parser, struct configuration from);

/* Backtracks from a predictive parser's configuration until the run has an outcome. */
void runner_search(struct run *run, struct configuration from);

/* Replaces the nonterminal on top of the stack by the rule's symbols, and records that. Unless
 * `details` is null, it has one for each symbol's slot. */
void runner_predict(struct run *run, struct configuration *at, rule_id rule, const int *details);

/* Records a step, taken in the configuration `at`. */
void runner_record(struct run *run, const struct configuration *at, struct step step);

/* The stack with the slot on top of `slot.below`. */
int runner_push(struct run *run, struct slot slot);

/* The stack without its top `count` slots. */
int runner_pop(const struct run *run, int stack, int count);

#endif
