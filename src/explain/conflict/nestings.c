/* The obstacle names a stack that keeps growing. The example is an input that builds it as far as
 * the second time that the rivals' state is on it. */
#include "explain/conflict/nestings.h"

#include "explain/conflict/contexts.h"
#include "explain/conflict/examples.h"
#include "explain/conflict/routes.h"
#include "support/heap.h"

#include <string.h>

enum { CONTEXTS_TRIED = 6, STATES_TRIED = 8, ROUTE_STEPS = EXAMPLE_STEPS / 4 };

struct journey {
    struct arena *arena;
    struct lr_index *lr_index;
    struct station at;
    move_vector moves;
};

static struct journey journey_new(struct arena *arena, struct lr_index *lr_index)
{
    return (struct journey){arena, lr_index, station_first(arena, lr_index), {0}};
}

/* Goes on to the station as the table says; `floor` states stay on the stack. */
static bool journey_extend(struct journey *journey, struct station to, int floor)
{
    struct route_plan plan = {.from = journey->at,
                              .to = to,
                              .freedom = MOVES_SETTLED,
                              .parser_count = 1,
                              .openings = {OPENING_ANY},
                              .floor = floor};
    struct route route;
    if (!route_find(journey->arena, journey->lr_index, &plan,
                    journey->lr_index->steps + journey->lr_index->scale * ROUTE_STEPS, &route))
        return false;
    moves_append(journey->arena, &journey->moves, route.moves[0]);
    journey->at = (struct station){to.states, route.ahead};
    return true;
}

static int_vector states_copy(struct arena *arena, int_vector states)
{
    states.items = arena_copy(arena, states.items, (size_t)states.count, sizeof *states.items);
    states.capacity = states.count;
    return states;
}

static void symbol_push(struct arena *arena, const struct lr_index *lr_index, int_vector *states,
                        symbol_id symbol)
{
    state_id next = state_next(lr_index_state(lr_index, VECTOR_LAST(states)), symbol);
    VECTOR_PUSH(arena, states, next);
}

/* From the stack, which has the item on top: the rest of its rule, and then of the sentence. */
static struct reading reading_find(struct arena *arena, struct lr_index *lr_index, int_vector stack,
                                   item_id id)
{
    const struct item *item = &lr_index->automaton->items[id];
    const struct rule *rule = &lr_index->grammar->rules[item->rule];
    int_vector full = states_copy(arena, stack);
    for (int i = item->dot; i < rule->length; i++)
        symbol_push(arena, lr_index, &full, rule->rhs[i]);
    const struct state *last = lr_index_state(lr_index, VECTOR_LAST(&full));
    int index = 0;
    while (last->reductions[index].rule != item->rule)
        index++;
    struct bitset ending =
        lr_index_choices(lr_index, VECTOR_LAST(&full))->reductions[MOVES_SETTLED][index];

    struct bitset going = bitset_new(arena, lr_index->grammar->token_count);
    if (sets_add_first(lr_index->automaton->sets, rule->rhs + item->dot, rule->length - item->dot,
                       going))
        bitset_unite(going, last->reductions[index].lookahead);
    struct journey journey = journey_new(arena, lr_index);
    if (!journey_extend(&journey, (struct station){stack, going}, 0))
        return (struct reading){0};
    int point = moves_tokens(arena, journey.moves).count;
    if (!journey_extend(&journey, (struct station){full, ending}, stack.count))
        return (struct reading){0};

    /* On the tokens that are left, the table's next move is the reduction. */
    int focus = journey.moves.count;
    if (!journey_extend(&journey, station_last(arena, lr_index, journey.at), 0))
        return (struct reading){0};
    struct reading reading = reading_new(arena, lr_index->grammar, journey.moves, point);
    reading.focus = focus;
    return reading;
}

static bool state_is_obstacle(const struct state *state, const struct obstacle *obstacle)
{
    return state->kernel_count == obstacle->items.count &&
           memcmp(state->kernel, obstacle->items.items,
                  (size_t)state->kernel_count * sizeof *state->kernel) == 0;
}

/* Puts the obstacle's symbols on the stack. Returns the height at which the rivals' state is there
 * for the first time, if it comes again; else 0. */
static int stack_nest(struct arena *arena, const struct lr_index *lr_index,
                      const struct obstacle *obstacle, int_vector *stack)
{
    int first = 0;
    for (int i = 0; i < obstacle->symbols.count; i++) {
        symbol_push(arena, lr_index, stack, obstacle->symbols.items[i]);
        if (!state_is_obstacle(lr_index_state(lr_index, VECTOR_LAST(stack)), obstacle))
            continue;
        if (first > 0)
            return first;
        first = stack->count;
    }
    if (first > 0)
        stack->count = first;
    return 0;
}

static struct nesting nesting_try(struct arena *arena, struct lr_index *lr_index,
                                  const struct obstacle *obstacle, const item_id items[2],
                                  int_vector stack)
{
    struct nesting nesting = {0};
    int first = stack_nest(arena, lr_index, obstacle, &stack);
    struct journey journey = journey_new(arena, lr_index);
    int_vector start = {stack.items, first, 0};
    if (!state_is_obstacle(lr_index_state(lr_index, VECTOR_LAST(&stack)), obstacle) ||
        (first > 0 && !journey_extend(&journey, (struct station){start, lr_index->all_tokens}, 0)))
        return nesting;
    int before = moves_tokens(arena, journey.moves).count;
    if (!journey_extend(&journey, (struct station){stack, lr_index->all_tokens}, first))
        return nesting;
    nesting.has_input = true;
    nesting.input = moves_tokens(arena, journey.moves);
    nesting.period = first > 0 ? nesting.input.count - before : 0;
    for (int i = 0; i < 2; i++)
        nesting.readings[i] = reading_find(arena, lr_index, stack, items[i]);
    return nesting;
}

static struct context_search *stacks_begin(struct arena *arena, struct lr_index *lr_index,
                                           state_id state)
{
    return contexts_begin(arena, lr_index,
                          (struct context_demand){state, SYMBOL_END, {NO_RULE, NO_RULE}});
}

static bool stacks_next(struct context_search *search, const struct lr_index *lr_index,
                        struct context *context)
{
    return contexts_next(search, lr_index->steps + lr_index->scale * ROUTE_STEPS, context) ==
           CONTEXT_FOUND;
}

struct nesting nesting_find(struct arena *arena, const struct action_table *table,
                            const struct obstacle *obstacle, const item_id items[2])
{
    struct lr_index *lr_index = lr_index_new(arena, table);
    struct context_search *search = stacks_begin(arena, lr_index, obstacle->base);
    struct nesting nesting = {0};
    struct context context;
    for (int i = 0;
         i < CONTEXTS_TRIED && !nesting.has_input && stacks_next(search, lr_index, &context); i++)
        nesting = nesting_try(arena, lr_index, obstacle, items, context.states);
    return nesting;
}

/* The parser loops once it puts a state on a stack that it has not touched below since it last put
 * the same state on the same one. So it is enough to see one goto taken twice. */
static bool stack_loops(struct arena *arena, struct lr_index *lr_index, int_vector stack,
                        symbol_id token)
{
    struct taken {
        int height;
        int number;
    };
    VECTOR(struct taken) taken = {0};
    bool *is_taken = ARENA_ARRAY(arena, bool, lr_index->automaton->goto_count);
    for (int steps = 0; steps < ROUTE_STEPS; steps++) {
        struct action action = row_action(&lr_index->table->rows[VECTOR_LAST(&stack)], token);
        if (action.kind != ACTION_REDUCE || rule_accepts(lr_index->grammar, action.target))
            return false;
        const struct rule *rule = &lr_index->grammar->rules[action.target];
        stack.count -= rule->length;
        while (taken.count > 0 && VECTOR_LAST(&taken).height > stack.count)
            is_taken[taken.items[--taken.count].number] = false;
        int number = goto_number(lr_index_state(lr_index, VECTOR_LAST(&stack)), rule->lhs);
        if (is_taken[number])
            return true;
        is_taken[number] = true;
        VECTOR_PUSH(arena, &taken, (struct taken){stack.count, number});
        symbol_push(arena, lr_index, &stack, rule->lhs);
    }
    return false;
}

bool loop_input_find(struct arena *arena, const struct action_table *table,
                     struct endless_loop loop, int_vector *input)
{
    struct lr_index *lr_index = lr_index_new(arena, table);
    struct heap order = {.arena = arena};
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        struct action action = row_action(&table->rows[id], loop.token);
        if (action.kind == ACTION_REDUCE && action.target == loop.rule)
            heap_push(&order, lr_index->distance[id], id);
    }
    struct bitset token = bitset_new(arena, lr_index->grammar->token_count);
    bitset_add(token, loop.token);
    for (int tried = 0; tried < STATES_TRIED && order.entries.count > 0; tried++) {
        struct context_search *search = stacks_begin(arena, lr_index, heap_pop(&order).value);
        struct context context;
        for (int i = 0; i < CONTEXTS_TRIED && stacks_next(search, lr_index, &context); i++) {
            struct journey journey = journey_new(arena, lr_index);
            if (stack_loops(arena, lr_index, states_copy(arena, context.states), loop.token) &&
                journey_extend(&journey, (struct station){context.states, token}, 0)) {
                *input = moves_tokens(arena, journey.moves);
                return true;
            }
        }
    }
    return false;
}
