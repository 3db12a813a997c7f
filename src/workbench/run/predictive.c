/* The predictive parser of textbooks: its stack holds what is yet to be found. Under LL(k), each
 * nonterminal on it carries its row of the table. */
#include "workbench/run/runner.h"

#include "analysis/ll1.h"

/* The step for a stack with no nonterminal on top. */
static enum move token_match(struct run *run, struct configuration *at, symbol_id token)
{
    if (at->stack == NO_SLOT)
        return token == SYMBOL_END ? MOVE_ACCEPT : MOVE_REJECT;
    if (run->slots.items[at->stack].symbol != token)
        return MOVE_REJECT;
    runner_record(run, at, (struct step){.kind = STEP_MATCH, .symbol = token});
    at->stack = runner_pop(run, at->stack, 1);
    return MOVE_CONSUMED;
}

static bool top_is_nonterminal(const struct run *run, int stack)
{
    return stack != NO_SLOT && !symbol_is_token(run->grammar, run->slots.items[stack].symbol);
}

static enum move ll1_step(struct run *run, const void *parser, struct configuration *at,
                          symbol_id token)
{
    if (!top_is_nonterminal(run, at->stack))
        return token_match(run, at, token);
    rule_id rule = ll1_predict(run->grammar, parser, run->slots.items[at->stack].symbol, token);
    if (rule == NO_RULE)
        return MOVE_REJECT;
    runner_predict(run, at, rule, NULL);
    return MOVE_ON;
}

void run_ll1(struct run *run, const struct sets *sets)
{
    int start = runner_push(run, (struct slot){SLOT_SYMBOL, run->grammar->start, NO_SLOT, 0});
    struct configuration settled =
        runner_drive(run, ll1_step, sets, (struct configuration){.stack = start});
    if (run->outcome == OUTCOME_REJECTED)
        runner_probe(run, ll1_step, sets, settled);
}

static enum move llk_step(struct run *run, const void *parser, struct configuration *at,
                          symbol_id token)
{
    if (!top_is_nonterminal(run, at->stack))
        return token_match(run, at, token);
    symbol_id window[LIMIT_LOOKAHEAD];
    for (int i = 0; i < LIMIT_LOOKAHEAD; i++)
        window[i] = run_token(run, at->position + i);
    struct llk_prediction prediction =
        llk_predict(parser, run->slots.items[at->stack].detail, window);
    if (prediction.is_error)
        return MOVE_REJECT;
    runner_predict(run, at, prediction.choice->rule, prediction.choice->rows);
    return MOVE_ON;
}

/* The wrong token may lie ahead, and may have affected the last few predictions. Those that saw
 * only tokens since matched were forced, so trying every way on from there finds the error exactly.
 */
static void error_locate(struct run *run, int k)
{
    const struct step *step = &VECTOR_LAST(&run->steps);
    int matched = step->position;
    while (step > run->steps.items && step[-1].position + k > matched)
        step--;
    struct run search = {.arena = run->arena,
                         .grammar = run->grammar,
                         .input = run->input,
                         .step_limit = DEFAULT_STEP_LIMIT + 2 * run->slots.count,
                         .slots = run->slots};
    runner_search(&search,
                  (struct configuration){.stack = step->stack, .position = step->position});
    run->error_position = search.error_position;
    run->expected = search.expected;
}

void run_llk(struct run *run, const struct llk_table *table)
{
    int row = table->rows.items[0].choices[0].rows[0];
    int start = runner_push(run, (struct slot){SLOT_SYMBOL, run->grammar->start, NO_SLOT, row});
    runner_drive(run, llk_step, table, (struct configuration){.stack = start});
    if (run->outcome == OUTCOME_REJECTED)
        error_locate(run, table->ksets->k);
}
