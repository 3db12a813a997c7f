/* A state's actions are sorted by the number of their innermost certain nonterminal, so that a
 * nonterminal's range of numbers is a range of actions. Signatures are hash-consed from the inside
 * out: each names those of the nonterminals just within it, rather than all that they hold. */
#include "topdown/openings.h"

/* Both arrays of ints are by a symbol's number in the state. */
struct state_openings {
    struct action *actions;
    int *starts; /* in `actions`; one more entry ends the last */
    int *signatures;
};

enum { NO_NUMBER = -1 };

struct openings *openings_new(struct arena *arena, const struct action_table *table)
{
    struct corners *corners = ARENA_NEW(arena, struct corners);
    *corners = (struct corners){.arena = arena, .automaton = table->automaton, .rows = table->rows};
    struct openings *openings = ARENA_NEW(arena, struct openings);
    *openings = (struct openings){
        .table = table,
        .corners = corners,
        .states = ARENA_ARRAY(arena, struct state_openings, table->automaton->states.count),
        .signatures = {.arena = arena},
    };
    return openings;
}

static int action_number(struct openings *openings, state_id id, struct action action)
{
    symbol_id corner = corner_of_action(openings->corners, id, action);
    if (corner == NO_SYMBOL || action.token == SYMBOL_ERROR)
        return NO_NUMBER;
    return corner_range_of(openings->corners, id, corner).first;
}

static void actions_sort(struct openings *openings, struct arena *scratch, state_id id, int size)
{
    const struct row *row = &openings->table->rows[id];
    struct state_openings *known = &openings->states[id];
    int *numbers = ARENA_ARRAY(scratch, int, row->action_count);
    for (int i = 0; i < row->action_count; i++) {
        numbers[i] = action_number(openings, id, row->actions[i]);
        if (numbers[i] != NO_NUMBER)
            known->starts[numbers[i]]++;
    }
    for (int number = 0; number < size; number++)
        known->starts[number + 1] += known->starts[number];
    known->actions = ARENA_ARRAY(openings->corners->arena, struct action, known->starts[size]);
    for (int i = row->action_count - 1; i >= 0; i--)
        if (numbers[i] != NO_NUMBER)
            known->actions[--known->starts[numbers[i]]] = row->actions[i];
}

void action_describe(struct arena *arena, int_vector *key, const struct row *row,
                     struct action action)
{
    const struct guarded *guarded = row_guarded(row, action.token);
    VECTOR_PUSH(arena, key, action.token);
    /* Each is below any kind of action. */
    for (int i = 0; guarded && i < guarded->guards.count; i++)
        VECTOR_PUSH(arena, key, -guarded->guards.items[i]);
    action = guarded ? guarded->otherwise : action;
    VECTOR_PUSH(arena, key, (int)action.kind);
    VECTOR_PUSH(arena, key, action.target);
}

static void signatures_compute(struct openings *openings, struct arena *scratch, state_id id,
                               int size)
{
    const struct state *state = &openings->table->automaton->states.items[id];
    const struct row *row = &openings->table->rows[id];
    struct state_openings *known = &openings->states[id];
    int *gotos = arena_ints(scratch, size, NO_TRANSITION);
    for (int i = state->shift_count; i < state->transition_count; i++)
        gotos[corner_range_of(openings->corners, id, state->transitions[i].symbol).first] = i;
    int default_number = action_number(openings, id, row_action(row, NO_SYMBOL));

    int_vector *keys = ARENA_ARRAY(scratch, int_vector, size);
    for (int number = size - 1; number > 0; number--) {
        if (gotos[number] == NO_TRANSITION)
            continue;
        int_vector *key = &keys[number];
        VECTOR_PUSH(scratch, key, NO_SYMBOL);
        VECTOR_PUSH(scratch, key, number == default_number ? row->default_rule : NO_RULE);
        for (int i = known->starts[number]; i < known->starts[number + 1]; i++)
            action_describe(scratch, key, row, known->actions[i]);
        known->signatures[number] = intern_ints(&openings->signatures, key->items, key->count);

        struct transition transition = state->transitions[gotos[number]];
        symbol_id above = corner_above(openings->corners, id, transition.symbol);
        key = &keys[corner_range_of(openings->corners, id, above).first];
        VECTOR_PUSH(scratch, key, transition.target);
        VECTOR_PUSH(scratch, key, known->signatures[number]);
    }
}

static const struct state_openings *state_known(struct openings *openings, state_id id)
{
    struct state_openings *known = &openings->states[id];
    if (!known->starts) {
        struct arena scratch = {0};
        int size = corner_range_of(openings->corners, id, NO_SYMBOL).end;
        known->starts = ARENA_ARRAY(openings->corners->arena, int, size + 1);
        known->signatures = ARENA_ARRAY(openings->corners->arena, int, size);
        actions_sort(openings, &scratch, id, size);
        signatures_compute(openings, &scratch, id, size);
        arena_free(&scratch);
    }
    return known;
}

struct action_list openings_of(struct openings *openings, state_id state, symbol_id nonterminal)
{
    const struct state_openings *known = state_known(openings, state);
    struct corner_range range = corner_range_of(openings->corners, state, nonterminal);
    int first = known->starts[range.first];
    return (struct action_list){known->actions + first, known->starts[range.end] - first};
}

int openings_signature(struct openings *openings, state_id state, symbol_id nonterminal)
{
    int number = corner_range_of(openings->corners, state, nonterminal).first;
    return state_known(openings, state)->signatures[number];
}
