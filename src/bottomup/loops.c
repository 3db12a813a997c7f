/* For one lookahead at a time, works out how each state comes off the stack: by which rule, and
 * with how many states below it. A state that is pushed again on top of itself, or a goto that is
 * taken twice from the same place, never does. */
#include "bottomup/loops.h"

#include "support/graph.h"

const bool *endless_loop_suspects(struct arena *scratch, const struct grammar *grammar,
                                  const struct sets *sets)
{
    const bool *nullable = sets->nullable;
    struct graph units = graph_new(scratch, grammar->symbol_count);
    struct graph corners = sets_corner_graph(scratch, grammar, sets);
    struct components recursions = graph_components(&corners);
    bool *is_suspect = ARENA_ARRAY(scratch, bool, grammar->symbol_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        int solid = 0;
        for (int i = 0; i < rule->length; i++)
            solid += !nullable[rule->rhs[i]];
        for (int i = sets_corner_count(sets, rule) - 1; i >= 0; i--) {
            if (i > 0 && recursions.of[rule->rhs[i]] == recursions.of[rule->lhs])
                is_suspect[rule->rhs[0]] = true;
            if (solid == !nullable[rule->rhs[i]])
                graph_add_edge(&units, rule->lhs, rule->rhs[i]);
        }
    }
    struct components cycles = graph_components(&units);
    for (symbol_id symbol = 0; symbol < grammar->symbol_count; symbol++)
        is_suspect[symbol] |= cycles.cyclic[cycles.of[symbol]];
    return is_suspect;
}

enum fate_kind { FATE_UNKNOWN, FATE_PENDING, FATE_STAYS, FATE_POPPED };

struct fate {
    enum fate_kind kind;
    rule_id rule;
    int below;
};

/* A state on the simulated stack, waiting to learn what happens on top of it. */
struct visit {
    state_id state;
    symbol_id reduced; /* the nonterminal to put on it next */
    int gotos_taken;
    bool decides; /* it was reached as the top state, so the outcome is its fate */
};

struct search {
    struct arena *arena;
    const struct action_table *table;
    struct fate *fates; /* by state */
    int_vector decided; /* the states that have one, for the token at hand */
    VECTOR(struct visit) starts;
    VECTOR(struct visit) stack;
    struct endless_loop loop;
};

/* The fate of a state on top of the stack; FATE_UNKNOWN if it had to be put on the search's. */
static struct fate fate_of(struct search *search, state_id id)
{
    if (search->fates[id].kind != FATE_UNKNOWN)
        return search->fates[id];
    const struct automaton *automaton = search->table->automaton;
    struct action action = row_action(&search->table->rows[id], search->loop.token);
    if (action.kind != ACTION_REDUCE || state_accepts(&automaton->states.items[id]))
        return (struct fate){.kind = FATE_STAYS};
    const struct rule *rule = &automaton->grammar->rules[action.target];
    if (rule->length > 0)
        return (struct fate){FATE_POPPED, action.target, rule->length - 1};
    search->fates[id] = (struct fate){FATE_PENDING, action.target, 0};
    VECTOR_PUSH(search->arena, &search->decided, id);
    VECTOR_PUSH(search->arena, &search->stack, (struct visit){id, rule->lhs, 0, true});
    return (struct fate){.kind = FATE_UNKNOWN};
}

/* Runs the parser from a goto until it shifts, fails or pops the state. True if it never does. */
static bool goto_loops(struct search *search, struct visit start)
{
    const struct automaton *automaton = search->table->automaton;
    VECTOR_PUSH(search->arena, &search->stack, start);
    while (search->stack.count > 0) {
        struct visit visit = VECTOR_LAST(&search->stack);
        const struct state *state = &automaton->states.items[visit.state];
        struct fate fate = fate_of(search, state_next(state, visit.reduced));
        if (fate.kind == FATE_UNKNOWN)
            continue;
        bool returns_here = fate.kind == FATE_POPPED && fate.below == 0;
        if (fate.kind == FATE_PENDING ||
            (returns_here && visit.gotos_taken > state->transition_count)) {
            search->loop.rule = fate.rule;
            return true;
        }
        if (returns_here) {
            VECTOR_LAST(&search->stack).reduced = automaton->grammar->rules[fate.rule].lhs;
            VECTOR_LAST(&search->stack).gotos_taken++;
            continue;
        }
        fate.below--;
        if (visit.decides)
            search->fates[visit.state] = fate;
        search->stack.count--;
    }
    return false;
}

static void starts_list(struct search *search)
{
    const struct automaton *automaton = search->table->automaton;
    const bool *is_suspect =
        endless_loop_suspects(search->arena, automaton->grammar, automaton->sets);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = state->shift_count; i < state->transition_count; i++)
            if (search->table->rows[id].is_reachable && is_suspect[state->transitions[i].symbol])
                VECTOR_PUSH(search->arena, &search->starts,
                            (struct visit){id, state->transitions[i].symbol, 0, false});
    }
}

static bool token_loops(struct search *search)
{
    while (search->decided.count > 0)
        search->fates[search->decided.items[--search->decided.count]].kind = FATE_UNKNOWN;
    for (int i = 0; i < search->starts.count; i++)
        if (goto_loops(search, search->starts.items[i]))
            return true;
    return false;
}

struct endless_loop endless_loop_find(const struct action_table *table)
{
    const struct automaton *automaton = table->automaton;
    struct arena scratch = {0};
    struct search search = {.arena = &scratch, .table = table, .loop = {NO_RULE, NO_SYMBOL}};
    search.fates = ARENA_ARRAY(&scratch, struct fate, automaton->states.count);
    starts_list(&search);
    /* Downwards, so that a token of the author's is named before a built-in one. */
    for (symbol_id token = automaton->grammar->token_count - 1; token >= 0; token--) {
        search.loop.token = token;
        if (token != SYMBOL_ERROR && token_loops(&search))
            break;
    }
    arena_free(&scratch);
    return search.loop;
}
