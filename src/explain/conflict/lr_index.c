/* Both kinds of length are shortest paths: Knuth's for the symbols, Dijkstra's for the states. */
#include "explain/conflict/lr_index.h"

#include "support/heap.h"

/* `error` counts as so many tokens, to keep it out of examples that can do without. */
enum { ERROR_LENGTH = 25 };

enum { RULES_PER_SCALE = 40, SCALE_LIMIT = 20 };

static void rule_offer(struct lr_index *lr_index, struct heap *heap, const int *lengths,
                       rule_id rule)
{
    symbol_id lhs = lr_index->grammar->rules[rule].lhs;
    rule_id *best = &lr_index->shortest_rule[lhs];
    if (lr_index->grammar->rules[rule].is_useless ||
        (*best != NO_RULE && lengths[*best] <= lengths[rule]))
        return;
    *best = rule;
    heap_push(heap, lengths[rule], lhs);
}

static void symbols_measure(struct arena *scratch, struct lr_index *lr_index)
{
    const struct grammar *grammar = lr_index->grammar;
    struct graph users = graph_new(scratch, grammar->symbol_count);
    int *missing = ARENA_ARRAY(scratch, int, grammar->rule_count);
    int *sum = ARENA_ARRAY(scratch, int, grammar->rule_count);
    struct heap heap = {.arena = scratch};
    for (symbol_id token = 0; token < grammar->token_count; token++)
        heap_push(&heap, token == SYMBOL_ERROR ? ERROR_LENGTH : 1, token);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        missing[id] = rule->length;
        for (int i = 0; i < rule->length; i++)
            graph_add_edge(&users, rule->rhs[i], id);
        if (rule->length == 0)
            rule_offer(lr_index, &heap, sum, id);
    }
    while (heap.entries.count > 0) {
        struct heap_entry entry = heap_pop(&heap);
        if (entry.key >= lr_index->symbol_length[entry.value])
            continue;
        lr_index->symbol_length[entry.value] = entry.key;
        for (int i = 0; i < users.edges[entry.value].count; i++) {
            rule_id rule = users.edges[entry.value].items[i];
            sum[rule] = lengths_add(sum[rule], entry.key);
            if (--missing[rule] == 0)
                rule_offer(lr_index, &heap, sum, rule);
        }
    }
}

static void items_measure(struct lr_index *lr_index)
{
    const struct automaton *automaton = lr_index->automaton;
    rule_id last = lr_index->grammar->rule_count - 1;
    int count = automaton->first_item[last] + lr_index->grammar->rules[last].length + 1;
    int *rest = lr_index->rest_length = ARENA_ARRAY(lr_index->arena, int, count);
    for (item_id item = count - 1; item >= 0; item--)
        if (automaton->items[item].next != NO_SYMBOL)
            rest[item] =
                lengths_add(lr_index->symbol_length[automaton->items[item].next], rest[item + 1]);
}

static void states_measure(struct arena *scratch, struct lr_index *lr_index)
{
    struct heap heap = {.arena = scratch};
    lr_index->distance[0] = 0;
    heap_push(&heap, 0, 0);
    while (heap.entries.count > 0) {
        struct heap_entry entry = heap_pop(&heap);
        const struct state *state = lr_index_state(lr_index, entry.value);
        const struct row *row = &lr_index->table->rows[entry.value];
        if (entry.key > lr_index->distance[entry.value])
            continue;
        for (int i = 0; i < state->transition_count; i++) {
            struct transition transition = state->transitions[i];
            if (i < state->shift_count && row->raw_conflicts.count > 0 &&
                row_unguarded(row, transition.symbol).kind != ACTION_SHIFT)
                continue;
            graph_add_edge(&lr_index->sources, transition.target, entry.value);
            int distance = lengths_add(entry.key, lr_index->symbol_length[transition.symbol]);
            if (distance < lr_index->distance[transition.target]) {
                lr_index->distance[transition.target] = distance;
                lr_index->nearest_source[transition.target] = entry.value;
                heap_push(&heap, distance, transition.target);
            }
        }
    }
    for (state_id id = 0; id < lr_index->automaton->states.count; id++) {
        const struct state *state = lr_index_state(lr_index, id);
        lr_index->lost_sources[id] -= lr_index->sources.edges[id].count;
        for (int i = 0; i < state->transition_count; i++)
            lr_index->lost_sources[state->transitions[i].target]++;
    }
}

struct lr_index *lr_index_new(struct arena *arena, const struct action_table *table)
{
    const struct grammar *grammar = table->automaton->grammar;
    int state_count = table->automaton->states.count;
    struct lr_index *lr_index = ARENA_NEW(arena, struct lr_index);
    *lr_index =
        (struct lr_index){.arena = arena,
                          .table = table,
                          .automaton = table->automaton,
                          .grammar = grammar,
                          .symbol_length = arena_ints(arena, grammar->symbol_count, LENGTH_FAR),
                          .shortest_rule = arena_ints(arena, grammar->symbol_count, NO_RULE),
                          .nearest_source = arena_ints(arena, state_count, NO_STATE),
                          .distance = arena_ints(arena, state_count, LENGTH_FAR),
                          .sources = graph_new(arena, state_count),
                          .lost_sources = ARENA_ARRAY(arena, int, state_count),
                          .all_tokens = bitset_new(arena, grammar->token_count),
                          .choices = ARENA_ARRAY(arena, struct choices, state_count),
                          .pool = pool_new(arena, arena, grammar->token_count),
                          .tokens = bitset_new(arena, grammar->token_count)};
    for (symbol_id token = 0; token < grammar->token_count; token++)
        bitset_add(lr_index->all_tokens, token);

    int scale = 1 + grammar->rule_count / RULES_PER_SCALE;
    lr_index->scale = scale < SCALE_LIMIT ? scale : SCALE_LIMIT;

    struct arena scratch = {0};
    symbols_measure(&scratch, lr_index);
    items_measure(lr_index);
    states_measure(&scratch, lr_index);
    arena_free(&scratch);
    return lr_index;
}

static void settled_tokens_find(const struct lr_index *lr_index, const struct row *row,
                                rule_id rule, struct bitset tokens)
{
    bitset_clear(tokens);
    if (row_may_reduce(row, NO_SYMBOL, rule))
        bitset_assign(tokens, lr_index->all_tokens);
    for (int i = 0; i < row->action_count; i++) {
        struct action action = row->actions[i];
        if (row_may_reduce(row, action.token, rule))
            bitset_add(tokens, action.token);
        else
            bitset_remove(tokens, action.token);
    }
}

static struct bitset tokens_share(struct lr_index *lr_index)
{
    return pool_tokens(&lr_index->pool, pool_find(&lr_index->pool, lr_index->tokens));
}

const struct choices *lr_index_choices(struct lr_index *lr_index, state_id id)
{
    struct choices *choices = &lr_index->choices[id];
    if (choices->shifts.words)
        return choices;
    const struct state *state = lr_index_state(lr_index, id);
    /* Accepting is no move. */
    const struct row none = {.default_rule = NO_RULE};
    const struct row *row = state_accepts(state) ? &none : &lr_index->table->rows[id];
    bitset_clear(lr_index->tokens);
    for (int i = 0; i < state->shift_count; i++)
        if (row_unguarded(row, state->transitions[i].symbol).kind == ACTION_SHIFT)
            bitset_add(lr_index->tokens, state->transitions[i].symbol);
    choices->shifts = tokens_share(lr_index);

    for (int i = 0; i < FREEDOM_COUNT; i++)
        choices->reductions[i] =
            ARENA_ARRAY(lr_index->arena, struct bitset, state->reduction_count);
    for (int i = 0; i < state->reduction_count; i++) {
        rule_id rule = state->reductions[i].rule;
        settled_tokens_find(lr_index, row, rule, lr_index->tokens);
        choices->reductions[MOVES_SETTLED][i] = tokens_share(lr_index);
        for (int c = 0; c < row->raw_conflicts.count; c++) {
            struct raw_conflict raw_conflict = row->raw_conflicts.items[c];
            if (raw_conflict.verdict == VERDICT_NONE &&
                (raw_conflict.rule == rule || raw_conflict.rival == rule))
                bitset_add(lr_index->tokens, raw_conflict.token);
        }
        choices->reductions[MOVES_OPEN][i] = tokens_share(lr_index);
    }
    return choices;
}
