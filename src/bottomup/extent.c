/* Both measures are quick beside the work that they guard. */
#include "bottomup/extent.h"

int64_t extent_lookahead_bits(const struct automaton *automaton)
{
    int64_t sets = (int64_t)automaton->states.count + automaton->goto_count;
    for (state_id id = 0; id < automaton->states.count; id++)
        sets += automaton->states.items[id].reduction_count;
    return sets * automaton->grammar->token_count;
}

int64_t extent_raw_conflicts(const struct automaton *automaton)
{
    struct arena scratch = {0};
    struct bitset wanted = bitset_new(&scratch, automaton->grammar->token_count);
    int64_t raw_conflicts = 0;
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        if (state->reduction_count == 0 || state->reduction_count + state->shift_count == 1)
            continue;
        bitset_clear(wanted);
        for (int i = 0; i < state->shift_count; i++)
            bitset_add(wanted, state->transitions[i].symbol);
        for (int i = 0; i < state->reduction_count; i++) {
            raw_conflicts += bitset_count(state->reductions[i].lookahead);
            bitset_unite(wanted, state->reductions[i].lookahead);
        }
        raw_conflicts += state->shift_count - bitset_count(wanted);
    }
    arena_free(&scratch);
    return raw_conflicts;
}
