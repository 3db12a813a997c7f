/* LALR(1) lookaheads by DeRemer and Pennello's relations. Each goto has a follow set: what it
 * `reads`, and the follow sets of the gotos that it `includes`. A reduction `looks back` to the
 * gotos that it may end in. */
#include "bottomup/lookaheads.h"

void lookaheads_lr0(struct arena *arena, struct automaton *automaton)
{
    struct bitset used = bitset_new(arena, automaton->grammar->token_count);
    for (state_id id = 0; id < automaton->states.count; id++) {
        struct state *state = &automaton->states.items[id];
        for (int i = 0; i < state->shift_count; i++)
            bitset_add(used, state->transitions[i].symbol);
        for (int i = 0; i < state->reduction_count; i++)
            state->reductions[i].lookahead = used;
    }
}

void lookaheads_slr(struct automaton *automaton)
{
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = 0; i < state->reduction_count; i++) {
            symbol_id lhs = automaton->grammar->rules[state->reductions[i].rule].lhs;
            state->reductions[i].lookahead = automaton->sets->follow[lhs];
        }
    }
}

bool item_rest_is_nullable(const struct automaton *automaton, item_id item)
{
    for (; automaton->items[item].next != NO_SYMBOL; item++)
        if (!automaton->sets->nullable[automaton->items[item].next])
            return false;
    return true;
}

set_id *gotos_read_sets(struct pool *pool, const struct automaton *automaton)
{
    /* What a goto reads depends on its target alone, so the relation is kept between states. */
    struct arena scratch = {0};
    set_id *by_state = ARENA_ARRAY(&scratch, set_id, automaton->states.count);
    struct graph reads = graph_new(&scratch, automaton->states.count);
    for (state_id id = 1; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        if (symbol_is_token(automaton->grammar, state->symbol))
            continue;
        for (int i = 0; i < state->transition_count; i++) {
            struct transition transition = state->transitions[i];
            if (i < state->shift_count)
                pool_add(pool, set_of_token(transition.symbol));
            else if (automaton->sets->nullable[transition.symbol])
                graph_add_edge(&reads, id, transition.target);
        }
        by_state[id] = pool_unite(pool);
    }
    pool_propagate(pool, &reads, by_state);

    set_id *by_goto = ARENA_ARRAY(pool->scratch, set_id, automaton->goto_count);
    int number = 0;
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = state->shift_count; i < state->transition_count; i++)
            by_goto[number++] = by_state[state->transitions[i].target];
    }
    arena_free(&scratch);
    return by_goto;
}

struct relations {
    const struct automaton *automaton;
    struct graph includes;
    int_vector **lookbacks; /* by state and reduction: gotos */
    int *nullable_from;     /* by rule: where its nullable tail begins */
};

/* The index of the state's reduction by the rule, which must exist. */
static int reduction_find(const struct state *state, rule_id rule)
{
    int low = 0;
    int high = state->reduction_count - 1;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (state->reductions[middle].rule < rule)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Follows the rule from the state that predicts it to the one that reduces it. */
static void rule_walk(struct relations *relations, const struct state *state, rule_id id,
                      int number)
{
    const struct automaton *automaton = relations->automaton;
    const struct rule *rule = &automaton->grammar->rules[id];
    for (int i = 0; i < rule->length; i++) {
        symbol_id symbol = rule->rhs[i];
        if (i + 1 >= relations->nullable_from[id] && !symbol_is_token(automaton->grammar, symbol))
            graph_add_edge(&relations->includes, goto_number(state, symbol), number);
        state = &automaton->states.items[state_next(state, symbol)];
    }
    int_vector *lookbacks =
        &relations->lookbacks[state - automaton->states.items][reduction_find(state, id)];
    VECTOR_PUSH(relations->includes.arena, lookbacks, number);
}

void lookaheads_lalr(struct arena *arena, struct automaton *automaton)
{
    const struct grammar *grammar = automaton->grammar;
    struct arena scratch = {0};
    struct relations relations = {
        .automaton = automaton,
        .includes = graph_new(&scratch, automaton->goto_count),
        .lookbacks = ARENA_ARRAY(&scratch, int_vector *, automaton->states.count),
        .nullable_from = ARENA_ARRAY(&scratch, int, grammar->rule_count),
    };
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        int from = grammar->rules[id].length;
        while (from > 0 && automaton->sets->nullable[grammar->rules[id].rhs[from - 1]])
            from--;
        relations.nullable_from[id] = from;
    }
    for (state_id id = 0; id < automaton->states.count; id++)
        relations.lookbacks[id] =
            ARENA_ARRAY(&scratch, int_vector, automaton->states.items[id].reduction_count);

    int number = 0;
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = state->shift_count; i < state->transition_count; i++, number++) {
            const int_vector *rules = &grammar->symbols[state->transitions[i].symbol].rules;
            for (int r = 0; r < rules->count; r++)
                rule_walk(&relations, state, rules->items[r], number);
        }
    }

    struct pool pool = pool_new(arena, &scratch, grammar->token_count);
    set_id *follow = gotos_read_sets(&pool, automaton);
    pool_propagate(&pool, &relations.includes, follow);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = 0; i < state->reduction_count; i++) {
            const int_vector *gotos = &relations.lookbacks[id][i];
            for (int g = 0; g < gotos->count; g++)
                pool_add(&pool, follow[gotos->items[g]]);
            state->reductions[i].lookahead = pool_tokens(&pool, pool_unite(&pool));
        }
    }
    arena_free(&scratch);
}
