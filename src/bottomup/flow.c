/* Both tables are closures over the part of DeRemer and Pennello's `includes` relation that stays
 * within one state. */
#include "bottomup/flow.h"

#include "bottomup/lookaheads.h"

struct flow flow_new(struct arena *arena, const struct automaton *cores)
{
    struct flow flow = {.arena = arena, .cores = cores};
    flow.inherits = ARENA_ARRAY(arena, struct bitset, cores->goto_count);

    struct graph includes = graph_new(arena, cores->goto_count);
    int number = 0;
    for (state_id id = 0; id < cores->states.count; id++) {
        const struct state *state = &cores->states.items[id];
        if (state->kernel_count > flow.most_kernel_items)
            flow.most_kernel_items = state->kernel_count;
        for (int i = state->shift_count; i < state->transition_count; i++, number++) {
            const struct state *target = &cores->states.items[state->transitions[i].target];
            flow.inherits[number] = bitset_new(arena, state->kernel_count);
            for (int k = 0; k < target->kernel_count; k++) {
                item_id item = target->kernel[k];
                if (!item_rest_is_nullable(cores, item))
                    continue;
                if (item_is_fresh(&cores->items[item]))
                    graph_add_edge(&includes, number, flow_goto(&flow, state, item));
                else
                    bitset_add(flow.inherits[number], kernel_index(state, item - 1));
            }
        }
    }
    flow.pool = ARENA_NEW(arena, struct pool);
    *flow.pool = pool_new(arena, arena, cores->grammar->token_count);
    flow.always = gotos_read_sets(flow.pool, cores);
    pool_propagate(flow.pool, &includes, flow.always);
    graph_propagate(&includes, flow.inherits);
    return flow;
}

struct graph flow_predecessors(const struct flow *flow)
{
    const struct automaton *cores = flow->cores;
    struct graph predecessors = graph_new(flow->arena, cores->states.count);
    for (state_id id = 0; id < cores->states.count; id++) {
        const struct state *state = &cores->states.items[id];
        for (int i = 0; i < state->transition_count; i++)
            graph_add_edge(&predecessors, state->transitions[i].target, id);
    }
    return predecessors;
}

struct automaton *isocores_new(struct arena *arena, const struct automaton *cores)
{
    struct automaton *result = ARENA_NEW(arena, struct automaton);
    *result = (struct automaton){.grammar = cores->grammar,
                                 .sets = cores->sets,
                                 .items = cores->items,
                                 .first_item = cores->first_item};
    return result;
}

void isocore_detach(struct arena *arena, struct automaton *automaton, struct state *state)
{
    state->transitions = arena_copy(arena, state->transitions, (size_t)state->transition_count,
                                    sizeof *state->transitions);
    state->reductions = arena_copy(arena, state->reductions, (size_t)state->reduction_count,
                                   sizeof *state->reductions);
    state->first_goto = automaton->goto_count;
    automaton->goto_count += state->transition_count - state->shift_count;
}
