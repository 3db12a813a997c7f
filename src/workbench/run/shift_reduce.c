/* Runs an action table, default reductions and all, as the runtime's bottom-up driver does. */
#include "workbench/run/runner.h"

#include "workbench/show/states.h"

static enum move table_step(struct run *run, const void *parser, struct configuration *at,
                            symbol_id token)
{
    const struct action_table *table = parser;
    const struct state *states = table->automaton->states.items;
    state_id state = run->slots.items[at->stack].detail;
    struct action action = row_unguarded(&table->rows[state], token);
    const struct guarded *guarded = row_guarded(&table->rows[state], token);
    at->has_guessed = guarded && at->failed < guarded->guards.count;
    if (at->has_guessed)
        action = (struct action){token, ACTION_REDUCE, guarded->guards.items[at->failed]};
    if (action.kind == ACTION_ERROR)
        return MOVE_REJECT;
    if (action_accepts(table, action))
        return MOVE_ACCEPT;
    if (action.kind == ACTION_SHIFT) {
        at->has_fallen_back = shift_symbol(table->automaton, action) != token;
        runner_record(run, at,
                      (struct step){.kind = STEP_SHIFT, .symbol = token, .state = action.target});
        at->stack = runner_push(run, (struct slot){SLOT_STATE, token, at->stack, action.target});
        return MOVE_CONSUMED;
    }

    const struct rule *rule = &run->grammar->rules[action.target];
    int below = runner_pop(run, at->stack, rule->length);
    state_id next = state_next(&states[run->slots.items[below].detail], rule->lhs);
    runner_record(
        run, at,
        (struct step){.kind = STEP_REDUCE,
                      .rule = action.target,
                      .state = next,
                      .is_default = !state_reduces_on(&states[state], action.target, token)});
    at->stack = runner_push(run, (struct slot){SLOT_STATE, rule->lhs, below, next});
    return MOVE_ON;
}

void run_shift_reduce(struct run *run, const struct action_table *table)
{
    int bottom = runner_push(run, (struct slot){SLOT_STATE, NO_SYMBOL, NO_SLOT, 0});
    /* With several start symbols, the first state has only the gotos on their markers. */
    if (run->grammar->starts.count > 1) {
        struct transition marker = table->automaton->states.items[0].transitions[run->start];
        bottom = runner_push(run, (struct slot){SLOT_STATE, NO_SYMBOL, NO_SLOT, marker.target});
    }
    struct configuration settled =
        runner_drive(run, table_step, table, (struct configuration){.stack = bottom});
    if (run->outcome == OUTCOME_REJECTED)
        runner_probe(run, table_step, table, settled);
}
