/* The automaton keeps kernels, and lookaheads for reductions only. The rest is worked out here, as
 * it is asked for. */
#include "workbench/show/states.h"

static const struct state *state_at(const struct states *states, state_id id)
{
    return &states->table->automaton->states.items[id];
}

/* All items that begin a nonterminal in one state share the lookahead of its goto. */
static int lookahead_index(const struct states *states, state_id id, int place, item_id item)
{
    const struct automaton *automaton = states->table->automaton;
    const struct state *state = state_at(states, id);
    if (place < state->kernel_count)
        return states->first_kernel[id] + place;
    return goto_number(state, automaton->grammar->rules[automaton->items[item].rule].lhs);
}

state_item_vector states_items(const struct states *states, struct arena *arena, state_id state)
{
    const struct automaton *automaton = states->table->automaton;
    const struct state *own = state_at(states, state);
    state_item_vector items = {0};
    for (int i = 0; i < own->kernel_count; i++)
        VECTOR_PUSH(arena, &items, (struct state_item){own->kernel[i], true, NULL});
    for (int i = own->shift_count; i < own->transition_count; i++) {
        const int_vector *rules = &automaton->grammar->symbols[own->transitions[i].symbol].rules;
        for (int r = 0; r < rules->count; r++)
            VECTOR_PUSH(arena, &items,
                        (struct state_item){automaton->first_item[rules->items[r]], false, NULL});
    }
    for (int i = 0; states->lookaheads && i < items.count; i++)
        items.items[i].lookahead =
            &states->lookaheads[lookahead_index(states, state, i, items.items[i].item)];
    return items;
}

/* An item hands its lookahead to the item that it becomes, and to the nonterminal after its dot
 * if all after that can be empty. */
static void lookaheads_relate(const struct states *states, state_id id, struct graph *includes,
                              const struct bitset *sets)
{
    const struct automaton *automaton = states->table->automaton;
    const struct state *state = state_at(states, id);
    struct arena scratch = {0};
    state_item_vector items = states_items(states, &scratch, id);
    for (int i = 0; i < items.count; i++) {
        const struct item *item = &automaton->items[items.items[i].item];
        if (item->next == NO_SYMBOL)
            continue;
        int own = lookahead_index(states, id, i, items.items[i].item);
        state_id target = state_next(state, item->next);
        int place = ints_search(state_at(states, target)->kernel,
                                state_at(states, target)->kernel_count, items.items[i].item + 1);
        graph_add_edge(includes, states->first_kernel[target] + place, own);
        if (symbol_is_token(automaton->grammar, item->next))
            continue;
        const struct rule *rule = &automaton->grammar->rules[item->rule];
        int begun = goto_number(state, item->next);
        if (sets_add_first(automaton->sets, rule->rhs + item->dot + 1, rule->length - item->dot - 1,
                           sets[begun]))
            graph_add_edge(includes, begun, own);
    }
    arena_free(&scratch);
}

static void lookaheads_compute(struct states *states)
{
    const struct automaton *automaton = states->table->automaton;
    struct arena *arena = states->view->arena;
    int *first_kernel = ARENA_ARRAY(arena, int, automaton->states.count);
    int count = automaton->goto_count;
    for (state_id id = 0; id < automaton->states.count; id++) {
        first_kernel[id] = count;
        count += state_at(states, id)->kernel_count;
    }
    states->first_kernel = first_kernel;

    struct arena scratch = {0};
    struct graph includes = graph_new(&scratch, count);
    const struct bitset *sets = bitset_array(arena, count, automaton->grammar->token_count);
    for (state_id id = 0; id < automaton->states.count; id++)
        lookaheads_relate(states, id, &includes, sets);
    graph_propagate(&includes, sets);
    arena_free(&scratch);
    states->lookaheads = sets;
}

const struct states *states_new(const struct view *view, const struct action_table *table,
                                bool items_have_lookaheads)
{
    struct states *states = ARENA_NEW(view->arena, struct states);
    states->view = view;
    states->table = table;
    for (state_id id = 0; id < table->automaton->states.count; id++)
        if (!state_accepts(state_at(states, id)))
            VECTOR_PUSH(view->arena, &states->shown, id);
    if (items_have_lookaheads)
        lookaheads_compute(states);
    return states;
}

int states_number(const struct states *states, state_id state)
{
    return ints_search(states->shown.items, states->shown.count, state);
}

bool action_accepts(const struct action_table *table, struct action action)
{
    return action.kind == ACTION_SHIFT &&
           state_accepts(&table->automaton->states.items[action.target]);
}

bool state_reduces_on(const struct state *state, rule_id rule, symbol_id token)
{
    for (int i = 0; i < state->reduction_count; i++)
        if (state->reductions[i].rule == rule)
            return bitset_has(state->reductions[i].lookahead, token);
    return false;
}

/* Whether the reduction was left in a conflict, rather than ruled out by precedence. */
static bool row_has_conflict(const struct row *row, rule_id rule, symbol_id token)
{
    for (int i = 0; i < row->raw_conflicts.count; i++) {
        struct raw_conflict raw_conflict = row->raw_conflicts.items[i];
        if (raw_conflict.token == token && raw_conflict.rule == rule &&
            raw_conflict.verdict == VERDICT_NONE)
            return true;
    }
    return false;
}

/* Whether the token is a lookahead of the state. */
static bool state_claims(const struct state *state, symbol_id token)
{
    for (int i = 0; i < state->reduction_count; i++)
        if (bitset_has(state->reductions[i].lookahead, token))
            return true;
    return state_next(state, token) != NO_STATE;
}

state_cell_vector states_cells(const struct states *states, struct arena *arena, state_id state)
{
    const struct state *own = state_at(states, state);
    const struct row *row = &states->table->rows[state];
    state_cell_vector cells = {0};
    /* The choice among several start symbols is the caller's, and no token's. */
    if (state == 0 && states->view->grammar->starts.count > 1)
        return cells;
    for (int t = 0; t < states->view->tokens.count; t++) {
        symbol_id token = states->view->tokens.items[t];
        struct state_cell cell = {.action = row_action(row, token)};
        state_id target = state_next(own, token);
        const struct guarded *guarded = row_guarded(row, token);
        symbol_id fallback = token_fallback(states->view->grammar, token);
        bool is_blank =
            !state_claims(own, token) && (fallback == NO_SYMBOL || !state_claims(own, fallback));
        for (int i = 1; guarded && i < guarded->guards.count; i++)
            VECTOR_PUSH(arena, &cell.otherwise,
                        (struct action){token, ACTION_REDUCE, guarded->guards.items[i]});
        if (guarded)
            VECTOR_PUSH(arena, &cell.otherwise, row_unguarded(row, token));
        if (target != NO_STATE && row_unguarded(row, token).kind != ACTION_SHIFT)
            VECTOR_PUSH(arena, &cell.overruled, (struct action){token, ACTION_SHIFT, target});
        for (int i = 0; i < own->reduction_count; i++) {
            rule_id rule = own->reductions[i].rule;
            if (!bitset_has(own->reductions[i].lookahead, token) ||
                row_may_reduce(row, token, rule))
                continue;
            action_vector *losers =
                row_has_conflict(row, rule, token) ? &cell.rivals : &cell.overruled;
            VECTOR_PUSH(arena, losers, (struct action){token, ACTION_REDUCE, rule});
        }
        if (!is_blank)
            VECTOR_PUSH(arena, &cells, cell);
    }
    return cells;
}
