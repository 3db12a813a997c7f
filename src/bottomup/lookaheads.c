/* LALR(1) lookaheads by DeRemer and Pennello's relations. Each goto has a follow set: what it
 * `reads`, and the follow sets of the gotos that it `includes`. A reduction `looks back` to the
 * gotos that it may end in. */
#include "bottomup/lookaheads.h"

#include "support/graph.h"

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

struct bitset *gotos_read_sets(struct arena *arena, const struct automaton *automaton)
{
    /* What a goto reads depends on its target alone, so the relation is kept between states. */
    int token_count = automaton->grammar->token_count;
    struct arena scratch = {0};
    struct bitset *by_state = bitset_array(&scratch, automaton->states.count, token_count);
    struct graph reads = graph_new(&scratch, automaton->states.count);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = 0; i < state->transition_count; i++) {
            struct transition transition = state->transitions[i];
            if (i < state->shift_count)
                bitset_add(by_state[id], transition.symbol);
            else if (automaton->sets->nullable[transition.symbol])
                graph_add_edge(&reads, id, transition.target);
        }
    }
    graph_propagate(&reads, by_state);

    struct bitset *by_goto = bitset_array(arena, automaton->goto_count, token_count);
    int number = 0;
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = state->shift_count; i < state->transition_count; i++)
            bitset_assign(by_goto[number++], by_state[state->transitions[i].target]);
    }
    arena_free(&scratch);
    return by_goto;
}

struct lookback {
    const struct reduction *reduction;
    int goto_number;
};

struct relations {
    const struct automaton *automaton;
    struct graph includes;
    struct lookback *lookbacks;
    size_t lookback_count;
    int *nullable_from; /* by rule: where its nullable tail begins */
};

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
    const struct reduction *reduction = state->reductions;
    while (reduction->rule != id)
        reduction++;
    relations->lookbacks[relations->lookback_count++] = (struct lookback){reduction, number};
}

/* There is one for each goto and rule of its nonterminal. */
static size_t lookbacks_count(const struct automaton *automaton)
{
    size_t count = 0;
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = state->shift_count; i < state->transition_count; i++)
            count += (size_t)automaton->grammar->symbols[state->transitions[i].symbol].rules.count;
    }
    return count;
}

void lookaheads_lalr(struct arena *arena, struct automaton *automaton)
{
    const struct grammar *grammar = automaton->grammar;
    struct arena scratch = {0};
    struct relations relations = {
        .automaton = automaton,
        .includes = graph_new(&scratch, automaton->goto_count),
        .lookbacks = ARENA_ARRAY(&scratch, struct lookback, lookbacks_count(automaton)),
        .nullable_from = ARENA_ARRAY(&scratch, int, grammar->rule_count),
    };
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        int from = grammar->rules[id].length;
        while (from > 0 && automaton->sets->nullable[grammar->rules[id].rhs[from - 1]])
            from--;
        relations.nullable_from[id] = from;
    }

    int number = 0;
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = 0; i < state->reduction_count; i++)
            state->reductions[i].lookahead = bitset_new(arena, grammar->token_count);
        for (int i = state->shift_count; i < state->transition_count; i++, number++) {
            const int_vector *rules = &grammar->symbols[state->transitions[i].symbol].rules;
            for (int r = 0; r < rules->count; r++)
                rule_walk(&relations, state, rules->items[r], number);
        }
    }

    struct bitset *follow = gotos_read_sets(&scratch, automaton);
    graph_propagate(&relations.includes, follow);
    for (size_t i = 0; i < relations.lookback_count; i++) {
        struct lookback lookback = relations.lookbacks[i];
        bitset_unite(lookback.reduction->lookahead, follow[lookback.goto_number]);
    }
    arena_free(&scratch);
}
