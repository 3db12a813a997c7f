/* Top-down parsing by trial and error, with no lookahead. A choice stays open even after its rule
 * has matched, so this accepts every sentence, given steps enough. */
#include "workbench/run/runner.h"

/* A nonterminal that has rules left to try. */
struct choice {
    struct configuration at; /* with the nonterminal on top */
    int alternative;         /* the one being tried */
    int derived;             /* how long the derivation was before it */
};

struct search {
    struct run *run;
    struct configuration at;
    VECTOR(struct choice) choices;
};

static void alternative_try(struct search *search, int alternative)
{
    struct run *run = search->run;
    struct slot top = run->slots.items[search->at.stack];
    const int_vector *rules = &run->grammar->symbols[top.symbol].rules;
    rule_id id = rules->items[alternative];
    if (alternative + 1 < rules->count)
        VECTOR_PUSH(run->arena, &search->choices,
                    (struct choice){search->at, alternative, run->derivation.count});
    runner_predict(run, &search->at, id, NULL);
    VECTOR_PUSH(run->arena, &run->derivation, id);
}

/* The error is where the most successful try ended. */
static void mismatch_note(struct run *run, int position, symbol_id wanted)
{
    if (wanted == SYMBOL_ERROR || position < run->error_position)
        return;
    if (position > run->error_position)
        bitset_clear(run->expected);
    run->error_position = position;
    bitset_add(run->expected, wanted);
}

static void retreat(struct search *search)
{
    struct run *run = search->run;
    struct choice choice = search->choices.items[--search->choices.count];
    runner_record(
        run, &search->at,
        (struct step){.kind = STEP_RETREAT, .rule = run->derivation.items[choice.derived]});
    search->at = choice.at;
    run->derivation.count = choice.derived;
    alternative_try(search, choice.alternative + 1);
}

/* Returns false once the run has its outcome. */
static bool search_step(struct search *search)
{
    struct run *run = search->run;
    struct configuration *at = &search->at;
    symbol_id wanted = at->stack == NO_SLOT ? SYMBOL_END : run->slots.items[at->stack].symbol;
    if (!symbol_is_token(run->grammar, wanted)) {
        alternative_try(search, 0);
    } else if (wanted != run_token(run, at->position) &&
               wanted != token_fallback(run->grammar, run_token(run, at->position))) {
        mismatch_note(run, at->position, wanted);
        if (search->choices.count > 0)
            retreat(search);
        else
            run->outcome = OUTCOME_REJECTED;
    } else if (at->stack == NO_SLOT) {
        run->outcome = OUTCOME_ACCEPTED;
    } else {
        runner_record(run, at, (struct step){.kind = STEP_MATCH, .symbol = wanted});
        at->stack = runner_pop(run, at->stack, 1);
        at->position += at->position < run->input.count;
    }
    return run->outcome == OUTCOME_GAVE_UP;
}

void runner_search(struct run *run, struct configuration from)
{
    struct search search = {.run = run, .at = from};
    run->expected = bitset_new(run->arena, run->grammar->token_count);
    run->error_position = from.position;
    run->outcome = OUTCOME_GAVE_UP;
    while (search_step(&search))
        if (run->steps.count >= run->step_limit)
            return;
    runner_record(
        run, &search.at,
        (struct step){.kind = run->outcome == OUTCOME_ACCEPTED ? STEP_ACCEPT : STEP_REJECT});
}

void run_backtrack(struct run *run)
{
    int start = runner_push(run, (struct slot){SLOT_SYMBOL, run->grammar->start, NO_SLOT, 0});
    runner_search(run, (struct configuration){.stack = start});
}
