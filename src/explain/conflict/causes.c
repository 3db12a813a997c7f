/* A cause's conflicts are tried in the order of their distance from the start of the input, until
 * one is an ambiguity or the cause has had its share of steps. */
#include "explain/conflict/causes.h"

#include "support/heap.h"

#include <string.h>

enum {
    CAUSE_STEPS = 2 * EXAMPLE_STEPS,
    GLANCE_STEPS = EXAMPLE_STEPS / 4,
    INQUIRY_STEPS = 200 * EXAMPLE_STEPS
};

bool rule_is_binary(const struct grammar *grammar, const struct rule *rule)
{
    return rule->length > 2 && !symbol_is_token(grammar, rule->rhs[0]) &&
           !symbol_is_token(grammar, rule->rhs[rule->length - 1]);
}

static void conflict_add(struct inquiry *inquiry, struct conflict conflict)
{
    const struct grammar *grammar = inquiry->grammar;
    int number = intern_ints(&inquiry->numbers, conflict.rules, COUNT_OF(conflict.rules));
    if (inquiry->causes.count == 0 || number == inquiry->causes.count) {
        struct bitset tokens = bitset_new(inquiry->arena, grammar->token_count);
        VECTOR_PUSH(inquiry->arena, &inquiry->causes,
                    (struct cause){conflict.rules[1], conflict.rules[0], tokens, {0}});
    }
    struct cause *cause = &inquiry->causes.items[number];
    bitset_add(cause->tokens, conflict.token);
    VECTOR_PUSH(inquiry->arena, &cause->conflicts, conflict);
    if (cause->rival != NO_RULE)
        return;
    const struct rule *rule = &grammar->rules[cause->rule];
    bitset_add(inquiry->conflicting, conflict.token);
    if ((rule->precedence_token == conflict.token || rule->precedence_token == NO_SYMBOL) &&
        rule_is_binary(grammar, rule))
        bitset_add(inquiry->operators, conflict.token);
}

struct inquiry inquiry_new(struct arena *arena, const struct action_table *table,
                           const struct action_table *lalr, struct rehearser rehearser)
{
    const struct automaton *automaton = table->automaton;
    const struct grammar *grammar = automaton->grammar;
    struct inquiry inquiry = {.arena = arena,
                              .grammar = grammar,
                              .table = table,
                              .lalr = lalr,
                              .numbers = {.arena = arena},
                              .conflicting = bitset_new(arena, grammar->token_count),
                              .operators = bitset_new(arena, grammar->token_count),
                              .names = {.arena = arena},
                              .rehearser = rehearser};
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct row *row = &table->rows[id];
        for (int i = 0; row->is_kept && i < row->raw_conflicts.count; i++) {
            struct raw_conflict raw_conflict = row->raw_conflicts.items[i];
            if (raw_conflict.verdict != VERDICT_NONE)
                continue;
            struct conflict conflict = {.state = id,
                                        .token = raw_conflict.token,
                                        .rules = {raw_conflict.rival, raw_conflict.rule}};
            conflict_add(&inquiry, conflict);
        }
    }
    for (symbol_id id = 0; inquiry.causes.count > 0 && id < grammar->symbol_count; id++)
        intern_add(&inquiry.names, grammar->symbols[id].name, strlen(grammar->symbols[id].name));
    return inquiry;
}

const struct cause *inquiry_cause(const struct inquiry *inquiry, struct conflict conflict)
{
    int number = intern_find(&inquiry->numbers, conflict.rules, sizeof conflict.rules);
    return number < 0 ? NULL : &inquiry->causes.items[number];
}

static struct lr_index *inquiry_lr_index(struct inquiry *inquiry)
{
    if (!inquiry->lr_index)
        inquiry->lr_index = lr_index_new(inquiry->arena, inquiry->table);
    return inquiry->lr_index;
}

bool conflict_is_weak(const struct inquiry *inquiry, struct conflict conflict)
{
    state_id core = inquiry->table->automaton->states.items[conflict.state].core;
    const struct state *state = &inquiry->lalr->automaton->states.items[core];
    for (int i = 0; i < state->reduction_count; i++) {
        struct reduction reduction = state->reductions[i];
        if ((reduction.rule == conflict.rules[0] || reduction.rule == conflict.rules[1]) &&
            !bitset_has(reduction.lookahead, conflict.token))
            return true;
    }
    return false;
}

static struct example example_seek(struct inquiry *inquiry, struct conflict conflict, long steps)
{
    struct lr_index *lr_index = inquiry_lr_index(inquiry);
    struct example example = {.conflict = conflict};
    if (lr_index->steps < INQUIRY_STEPS)
        example = example_find(inquiry->arena, lr_index, conflict, MOVES_SETTLED, steps);
    if (conflict_is_weak(inquiry, conflict))
        example.nature = NATURE_APART;
    return example;
}

struct example conflict_example(struct inquiry *inquiry, struct conflict conflict)
{
    return example_seek(inquiry, conflict, GLANCE_STEPS);
}

struct example cause_example(struct inquiry *inquiry, const struct cause *cause)
{
    const struct lr_index *lr_index = inquiry_lr_index(inquiry);
    struct heap order = {.arena = inquiry->arena};
    for (int i = 0; i < cause->conflicts.count; i++) {
        struct conflict conflict = cause->conflicts.items[i];
        int length = lr_index->distance[conflict.state] + lr_index->symbol_length[conflict.token];
        heap_push(&order, length + (conflict_is_weak(inquiry, conflict) ? LENGTH_FAR : 0), i);
    }

    long last_step = lr_index->steps + CAUSE_STEPS;
    struct example best =
        example_seek(inquiry, cause->conflicts.items[heap_pop(&order).value], EXAMPLE_STEPS);
    while (order.entries.count > 0 && lr_index->steps < last_step &&
           lr_index->steps < INQUIRY_STEPS &&
           (best.nature != NATURE_AMBIGUOUS || best.is_shadowed)) {
        struct example example = example_seek(
            inquiry, cause->conflicts.items[heap_pop(&order).value], EXAMPLE_STEPS / 2);
        if (example_is_better(&example, &best))
            best = example;
    }
    return best;
}
