/* The LR(0) construction. A state is known by its kernel; its closure is made once, to find its
 * transitions and reductions, and is not kept. */
#include "bottomup/automaton.h"

#include "support/intern.h"

struct builder {
    struct arena *arena;
    struct arena scratch;
    struct automaton *automaton;
    struct intern kernels;
    /* For the state at hand: */
    state_id *predicted_in; /* by nonterminal: the last state whose closure took its rules */
    int_vector closure;
    int_vector *advanced; /* by symbol: the kernel that it leads to */
    int_vector symbols;
    int_vector completed;
};

static void items_number(struct arena *arena, struct automaton *automaton)
{
    const struct grammar *grammar = automaton->grammar;
    item_id *first = ARENA_ARRAY(arena, item_id, grammar->rule_count);
    int count = 0;
    for (rule_id rule = 0; rule < grammar->rule_count; rule++) {
        first[rule] = count;
        count += grammar->rules[rule].length + 1;
    }
    struct item *items = ARENA_ARRAY(arena, struct item, count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        for (int dot = 0; dot <= rule->length; dot++)
            items[first[id] + dot] =
                (struct item){id, dot, dot < rule->length ? rule->rhs[dot] : NO_SYMBOL,
                              rule_accepts(grammar, id)};
    }
    automaton->items = items;
    automaton->first_item = first;
}

static state_id state_for(struct builder *builder, symbol_id symbol, const item_id *kernel,
                          int count)
{
    state_id id = intern_ints(&builder->kernels, kernel, count);
    if (id == builder->automaton->states.count) {
        struct state state = {
            .symbol = symbol,
            .core = id,
            .kernel = arena_copy(builder->arena, kernel, (size_t)count, sizeof *kernel),
            .kernel_count = count,
        };
        VECTOR_PUSH(builder->arena, &builder->automaton->states, state);
    }
    return id;
}

/* Sorts the items of the state's closure by what comes next in them. */
static void closure_distribute(struct builder *builder, state_id id)
{
    const struct automaton *automaton = builder->automaton;
    const struct state *state = &automaton->states.items[id];
    struct arena *scratch = &builder->scratch;

    builder->closure.count = builder->symbols.count = builder->completed.count = 0;
    for (int i = 0; i < state->kernel_count; i++)
        VECTOR_PUSH(scratch, &builder->closure, state->kernel[i]);
    for (int i = 0; i < builder->closure.count; i++) {
        item_id item = builder->closure.items[i];
        symbol_id next = automaton->items[item].next;
        if (next == NO_SYMBOL) {
            VECTOR_PUSH(scratch, &builder->completed, automaton->items[item].rule);
            continue;
        }
        if (builder->advanced[next].count == 0)
            VECTOR_PUSH(scratch, &builder->symbols, next);
        VECTOR_PUSH(scratch, &builder->advanced[next], item + 1);
        if (builder->predicted_in[next] != id) {
            builder->predicted_in[next] = id;
            const int_vector *rules = &automaton->grammar->symbols[next].rules;
            for (int r = 0; r < rules->count; r++)
                VECTOR_PUSH(scratch, &builder->closure, automaton->first_item[rules->items[r]]);
        }
    }
    ints_sort(builder->symbols.items, builder->symbols.count);
    ints_sort(builder->completed.items, builder->completed.count);
}

static void state_expand(struct builder *builder, state_id id)
{
    struct automaton *automaton = builder->automaton;
    closure_distribute(builder, id);

    int count = builder->symbols.count;
    int shift_count = 0;
    struct transition *transitions = ARENA_ARRAY(builder->arena, struct transition, count);
    for (int i = 0; i < count; i++) {
        symbol_id symbol = builder->symbols.items[i];
        int_vector *kernel = &builder->advanced[symbol];
        ints_sort(kernel->items, kernel->count);
        transitions[i] =
            (struct transition){symbol, state_for(builder, symbol, kernel->items, kernel->count)};
        kernel->count = 0;
        shift_count += symbol_is_token(automaton->grammar, symbol);
    }

    struct state *state = &automaton->states.items[id];
    state->transitions = transitions;
    state->transition_count = count;
    state->shift_count = shift_count;
    state->first_goto = automaton->goto_count;
    automaton->goto_count += count - shift_count;
    state->reduction_count = builder->completed.count;
    state->reductions = ARENA_ARRAY(builder->arena, struct reduction, state->reduction_count);
    for (int i = 0; i < state->reduction_count; i++) {
        state->reductions[i].rule = builder->completed.items[i];
        state->accepts |= rule_accepts(automaton->grammar, builder->completed.items[i]);
    }
}

struct automaton *automaton_build(struct arena *arena, const struct grammar *grammar,
                                  const struct sets *sets)
{
    struct automaton *automaton = ARENA_NEW(arena, struct automaton);
    automaton->grammar = grammar;
    automaton->sets = sets;
    items_number(arena, automaton);

    struct builder builder = {.arena = arena, .automaton = automaton};
    builder.kernels.arena = &builder.scratch;
    builder.predicted_in = arena_ints(&builder.scratch, grammar->symbol_count, NO_STATE);
    builder.advanced = ARENA_ARRAY(&builder.scratch, int_vector, grammar->symbol_count);

    int_vector kernel = {0};
    for (rule_id rule = 0; rule < grammar->rule_count; rule++)
        if (rule_accepts(grammar, rule))
            VECTOR_PUSH(&builder.scratch, &kernel, automaton->first_item[rule]);
    state_for(&builder, NO_SYMBOL, kernel.items, kernel.count);
    int transitions = 0;
    bool fits = true;
    for (state_id id = 0; fits && id < automaton->states.count; id++) {
        state_expand(&builder, id);
        transitions += builder.symbols.count;
        fits = automaton->states.count <= STATE_LIMIT && transitions <= TRANSITION_LIMIT;
    }
    arena_free(&builder.scratch);
    return fits ? automaton : NULL;
}

int transition_find(const struct state *state, symbol_id symbol)
{
    int count = state->transition_count;
    if (count == 0 || symbol < state->transitions[0].symbol ||
        symbol > state->transitions[count - 1].symbol)
        return NO_TRANSITION;
    /* The symbols are distinct, so where few are missing the index is all but known. */
    int low = count - 1 - (state->transitions[count - 1].symbol - symbol);
    int high = symbol - state->transitions[0].symbol;
    low = low > 0 ? low : 0;
    high = high < count ? high : count - 1;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (state->transitions[middle].symbol < symbol)
            low = middle + 1;
        else
            high = middle;
    }
    return state->transitions[low].symbol == symbol ? low : NO_TRANSITION;
}

state_id state_next(const struct state *state, symbol_id symbol)
{
    int index = transition_find(state, symbol);
    return index == NO_TRANSITION ? NO_STATE : state->transitions[index].target;
}
