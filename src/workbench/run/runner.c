/* Since stacks never change, going back to an earlier configuration costs nothing. */
#include "workbench/run/runner.h"

/* A token that is not consumed within so many steps is not expected. */
enum { PROBE_STEP_LIMIT = 100000 };

void runner_record(struct run *run, const struct configuration *at, struct step step)
{
    step.stack = at->stack;
    step.position = at->position;
    VECTOR_PUSH(run->arena, &run->steps, step);
}

int runner_push(struct run *run, struct slot slot)
{
    VECTOR_PUSH(run->arena, &run->slots, slot);
    return run->slots.count - 1;
}

int runner_pop(const struct run *run, int stack, int count)
{
    for (; count > 0; count--)
        stack = run->slots.items[stack].below;
    return stack;
}

void runner_predict(struct run *run, struct configuration *at, rule_id rule, const int *details)
{
    const struct rule *predicted = &run->grammar->rules[rule];
    runner_record(run, at,
                  (struct step){.kind = STEP_PREDICT, .symbol = predicted->lhs, .rule = rule});
    at->stack = runner_pop(run, at->stack, 1);
    for (int i = predicted->length - 1; i >= 0; i--)
        at->stack = runner_push(run, (struct slot){SLOT_SYMBOL, predicted->rhs[i], at->stack,
                                                   details ? details[i] : 0});
}

/* Rules are finished children first. A rule's last child ends just before it, and each other child
 * just before the subtree of the next. */
static void derivation_from_finished(struct run *run, int_vector finished)
{
    const struct grammar *grammar = run->grammar;
    int *first = ARENA_ARRAY(run->arena, int, finished.count); /* where each subtree begins */
    for (int at = 0; at < finished.count; at++) {
        const struct rule *rule = &grammar->rules[finished.items[at]];
        first[at] = at;
        for (int i = 0; i < rule->length; i++)
            if (!symbol_is_token(grammar, rule->rhs[i]))
                first[at] = first[first[at] - 1];
    }

    int_vector pending = {0};
    VECTOR_PUSH(run->arena, &pending, finished.count - 1);
    while (pending.count > 0) {
        int at = pending.items[--pending.count];
        VECTOR_PUSH(run->arena, &run->derivation, finished.items[at]);
        for (int child = at - 1; child >= first[at]; child = first[child] - 1)
            VECTOR_PUSH(run->arena, &pending, child);
    }
}

static void derivation_find(struct run *run)
{
    int_vector finished = {0};
    for (int i = 0; i < run->steps.count; i++) {
        const struct step *step = &run->steps.items[i];
        if (step->kind == STEP_FINISH || step->kind == STEP_REDUCE)
            VECTOR_PUSH(run->arena, &finished, step->rule);
        else if (step->kind == STEP_PREDICT && step->rule != NO_RULE)
            VECTOR_PUSH(run->arena, &run->derivation, step->rule);
    }
    if (finished.count > 0)
        derivation_from_finished(run, finished);
}

/* Where to go on from, with so many steps recorded, should a guard that was taken to hold fail. */
struct retry {
    struct configuration at;
    struct configuration settled; /* where the last token was consumed */
    int step_count;
};

struct drive {
    struct run *run;
    stepper *step;
    const void *parser;
    struct retry now;
    VECTOR(struct retry) retries;
    int retried_steps;
};

/* Goes on to the first error, or to the end. */
static enum outcome drive_on(struct drive *drive)
{
    struct run *run = drive->run;
    struct configuration *at = &drive->now.at;
    /* Where rules mention the end token, it can be matched any number of times. */
    for (int steps_since_token = 0; steps_since_token < run->step_limit; steps_since_token++) {
        struct retry retry = {*at, drive->now.settled, run->steps.count};
        enum move move = drive->step(run, drive->parser, at, run_token(run, at->position));
        drive->retried_steps += run->has_retried;
        if (move == MOVE_ACCEPT || move == MOVE_REJECT)
            return move == MOVE_ACCEPT ? OUTCOME_ACCEPTED : OUTCOME_REJECTED;
        retry.at.failed++;
        if (at->has_guessed)
            VECTOR_PUSH(run->arena, &drive->retries, retry);
        *at =
            (struct configuration){.stack = at->stack, .position = at->position, .node = at->node};
        if (move == MOVE_CONSUMED && at->position < run->input.count) {
            at->position++;
            steps_since_token = -1;
        }
        if (move == MOVE_CONSUMED)
            drive->now.settled = *at;
    }
    return OUTCOME_GAVE_UP;
}

/* Tries each verdict of each guard, but stops at an error that has `enough` tokens before it.
 * Returns the position of the furthest error. */
static int drive_all_ways(struct drive *drive, struct configuration from, int enough)
{
    struct run *run = drive->run;
    int furthest = 0;
    drive->retries.count = drive->retried_steps = 0;
    run->has_retried = false;
    for (drive->now = (struct retry){from, from, 0};; run->has_retried = true) {
        run->steps.count = drive->now.step_count;
        run->outcome = drive->retried_steps < run->step_limit ? drive_on(drive) : OUTCOME_GAVE_UP;
        furthest = drive->now.at.position > furthest ? drive->now.at.position : furthest;
        if (run->outcome != OUTCOME_REJECTED || furthest >= enough || drive->retries.count == 0)
            return furthest;
        drive->now = drive->retries.items[--drive->retries.count];
    }
}

struct configuration runner_drive(struct run *run, stepper *step, const void *parser,
                                  struct configuration at)
{
    struct drive drive = {.run = run, .step = step, .parser = parser};
    run->expected = bitset_new(run->arena, run->grammar->token_count);
    int furthest = drive_all_ways(&drive, at, INT32_MAX);
    if (run->outcome == OUTCOME_REJECTED && run->has_retried)
        drive_all_ways(&drive, at, furthest);
    if (run->outcome != OUTCOME_GAVE_UP)
        runner_record(
            run, &drive.now.at,
            (struct step){.kind = run->outcome == OUTCOME_ACCEPTED ? STEP_ACCEPT : STEP_REJECT});
    run->error_position = drive.now.at.position;
    if (run->outcome == OUTCOME_ACCEPTED)
        derivation_find(run);
    return drive.now.settled;
}

void runner_probe(struct run *run, stepper *step, const void *parser, struct configuration from)
{
    int slot_count = run->slots.count;
    int step_count = run->steps.count;
    for (symbol_id token = 0; token < run->grammar->token_count; token++) {
        struct configuration at = from;
        enum move move = MOVE_ON;
        for (int i = 0; move == MOVE_ON && i < PROBE_STEP_LIMIT; i++)
            move = step(run, parser, &at, token);
        if (token != SYMBOL_ERROR && !at.has_fallen_back &&
            (move == MOVE_CONSUMED || move == MOVE_ACCEPT))
            bitset_add(run->expected, token);
        run->slots.count = slot_count;
        run->steps.count = step_count;
    }
}
