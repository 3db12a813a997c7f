/* A mark says what messages need of an LR state. States that say the same share one. */
#include "plan/marks.h"

#include "analysis/pool.h"
#include "support/graph.h"
#include "support/intern.h"

#include <string.h>

/* The nonterminal that the state is in the middle of, or 0. After a nonterminal that may grow there
 * is none: that state is shared by all contexts, and the one below it knows. */
static symbol_id state_construct(const struct automaton *automaton, const struct state *state)
{
    const struct grammar *grammar = automaton->grammar;
    symbol_id construct = 0;
    int furthest = 0;
    for (int i = 0; i < state->kernel_count; i++) {
        const struct item *item = &automaton->items[state->kernel[i]];
        symbol_id lhs = grammar->rules[item->rule].lhs;
        if (item->accepts || (item->dot == 1 && !symbol_is_token(grammar, state->symbol)))
            return 0;
        if (item->next == NO_SYMBOL || item->dot < furthest)
            continue;
        construct = item->dot > furthest || construct == lhs ? lhs : 0;
        furthest = item->dot;
    }
    return construct;
}

/* Adds the state's two lists to the key. Nonterminals that start others come after those. */
static void lists_add(struct arena *arena, const struct automaton *automaton,
                      const struct state *state, const struct components *nesting, int_vector *key)
{
    const struct grammar *grammar = automaton->grammar;
    int first = key->count;
    for (int i = state->shift_count; i < state->transition_count; i++) {
        symbol_id symbol = state->transitions[i].symbol;
        if (!grammar->symbols[symbol].alias)
            continue;
        int at = key->count;
        VECTOR_PUSH(arena, key, symbol);
        for (; at > first && nesting->of[key->items[at - 1]] < nesting->of[symbol]; at--)
            key->items[at] = key->items[at - 1];
        key->items[at] = symbol;
    }
    VECTOR_PUSH(arena, key, 0);

    for (int i = 0; i < state->kernel_count; i++) {
        const struct item *item = &automaton->items[state->kernel[i]];
        bool extends = item->dot == 1 && grammar->rules[item->rule].lhs == state->symbol;
        if (item->next != NO_SYMBOL && symbol_is_token(grammar, item->next) && !extends)
            VECTOR_PUSH(arena, key, item->next + 1);
    }
    VECTOR_PUSH(arena, key, 0);
}

static void mark_add(struct arena *arena, struct marks *marks, symbol_id symbol,
                     symbol_id construct, int lists)
{
    VECTOR_PUSH(arena, &marks->marks, symbol);
    VECTOR_PUSH(arena, &marks->marks, construct);
    VECTOR_PUSH(arena, &marks->marks, lists);
}

static bool aliases_nonterminals(const struct grammar *grammar)
{
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].alias)
            return true;
    return false;
}

static void states_mark(struct arena *arena, const struct automaton *automaton, struct marks *marks)
{
    const struct grammar *grammar = automaton->grammar;
    struct graph corners = sets_corner_graph(arena, grammar, automaton->sets);
    struct components nesting = graph_components(&corners);
    struct intern keys = {.arena = arena};
    int_vector key = {0};
    /* An author who gives aliases does not mean the other names for the user. */
    bool shows_names = !aliases_nonterminals(grammar);
    marks->by_state = ARENA_ARRAY(arena, int, automaton->states.count);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        symbol_id construct = state_construct(automaton, state);
        key.count = 0;
        VECTOR_PUSH(arena, &key, id == 0 ? SYMBOL_END : state->symbol);
        VECTOR_PUSH(arena, &key, shows_names || grammar->symbols[construct].alias ? construct : 0);
        lists_add(arena, automaton, state, &nesting, &key);
        marks->by_state[id] = grammar->symbol_count + intern_ints(&keys, key.items, key.count);
        if (marks->by_state[id] < marks->marks.count / MARK_SIZE)
            continue;
        mark_add(arena, marks, key.items[0], key.items[1], marks->lists.count);
        for (int i = 2; i < key.count; i++)
            VECTOR_PUSH(arena, &marks->lists, key.items[i]);
    }
}

/* By symbol: the tokens that it can derive with nothing beside them. */
static struct bitset *lone_tokens(struct arena *arena, const struct grammar *grammar,
                                  const struct sets *sets)
{
    struct pool pool = pool_new(arena, arena, grammar->token_count);
    set_id *lone = ARENA_ARRAY(arena, set_id, grammar->symbol_count);
    struct graph amounts_to = graph_new(arena, grammar->symbol_count);
    for (symbol_id id = 0; id < grammar->token_count; id++)
        lone[id] = set_of_token(id);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        int solid = 0;
        for (int i = 0; i < rule->length; i++)
            solid += !sets->nullable[rule->rhs[i]];
        for (int i = 0; i < rule->length; i++)
            if (solid == !sets->nullable[rule->rhs[i]])
                graph_add_edge(&amounts_to, rule->lhs, rule->rhs[i]);
    }
    pool_propagate(&pool, &amounts_to, lone);
    return pool_list(arena, &pool, lone, grammar->symbol_count);
}

static void tokens_list(struct arena *arena, struct bitset tokens, struct marks *marks)
{
    BITSET_EACH (token, tokens)
        if (token != SYMBOL_ERROR)
            VECTOR_PUSH(arena, &marks->lists, token + 1);
    VECTOR_PUSH(arena, &marks->lists, 0);
}

static void firsts_list(struct arena *arena, const struct grammar *grammar, const struct sets *sets,
                        struct marks *marks)
{
    const struct bitset *lone = lone_tokens(arena, grammar, sets);
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        bool is_listed = !symbol_is_token(grammar, id) && grammar->symbols[id].alias;
        VECTOR_PUSH(arena, &marks->firsts, is_listed ? marks->lists.count : 0);
        if (is_listed) {
            tokens_list(arena, sets->first[id], marks);
            tokens_list(arena, lone[id], marks);
        }
    }
}

/* The token that is written as the character, by itself or in its alias; or 0. */
static symbol_id token_spelt(const struct grammar *grammar, char character)
{
    const char bare[] = {character, '\0'};
    const char quoted[] = {'\'', character, '\'', '\0'};
    for (symbol_id id = 0; id < grammar->token_count; id++) {
        const struct symbol *token = &grammar->symbols[id];
        const char *spelling = token->alias_text ? token->alias_text : token->name;
        if (strcmp(spelling, bare) == 0 || strcmp(spelling, quoted) == 0)
            return id;
    }
    return 0;
}

static void brackets_pair(struct arena *arena, const struct grammar *grammar, struct marks *marks)
{
    static const char pairs[][2] = {{'(', ')'}, {'[', ']'}, {'{', '}'}};
    marks->closers = (int_vector){.items = ARENA_ARRAY(arena, int, grammar->token_count),
                                  .count = grammar->token_count};
    for (int i = 0; i < COUNT_OF(pairs); i++) {
        symbol_id opener = token_spelt(grammar, pairs[i][0]);
        symbol_id closer = token_spelt(grammar, pairs[i][1]);
        if (opener && closer)
            marks->closers.items[opener] = marks->closers.items[closer] = closer;
    }
}

struct marks marks_for_rich_messages(struct arena *arena, const struct grammar *grammar,
                                     const struct action_table *table)
{
    struct marks marks = {0};
    VECTOR_PUSH(arena, &marks.lists, 0);
    VECTOR_PUSH(arena, &marks.lists, 0);
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        mark_add(arena, &marks, id, 0, 0);
    if (table)
        states_mark(arena, table->automaton, &marks);
    firsts_list(arena, grammar, table ? table->automaton->sets : sets_compute(arena, grammar),
                &marks);
    brackets_pair(arena, grammar, &marks);
    return marks;
}

static bool row_can_fail(const struct row *row)
{
    bool can_fail = row->default_rule == NO_RULE;
    for (int i = 0; i < row->action_count; i++)
        can_fail |= row->actions[i].kind == ACTION_ERROR;
    return can_fail;
}

/* Such a mark has no list, and is known by naming its nonterminal as the construct. */
static void goals_mark(struct arena *arena, const struct grammar *grammar, const symbol_id *symbols,
                       struct marks *marks)
{
    marks->by_goal = ARENA_ARRAY(arena, int, grammar->symbol_count);
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        marks->by_goal[id] = marks->marks.count / MARK_SIZE;
        mark_add(arena, marks, symbols[id], id, 0);
    }
}

struct marks marks_for_lists(struct arena *arena, const struct action_table *table,
                             const symbol_id *symbols, enum listed listed)
{
    enum { MOST_IN_MESSAGE = 4 };
    const struct automaton *automaton = table->automaton;
    struct marks marks = {.by_state = ARENA_ARRAY(arena, int, automaton->states.count)};
    struct intern keys = {.arena = arena};
    int_vector key = {0};
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct row *row = &table->rows[id];
        int count = listed == LISTED_ANYWHERE || row_can_fail(row) ? row->action_count : 0;
        key.count = 0;
        VECTOR_PUSH(arena, &key,
                    id == 0 ? SYMBOL_END : symbols[automaton->states.items[id].symbol]);
        for (int i = 0; i < count; i++)
            if (row->actions[i].kind != ACTION_ERROR && row->actions[i].token != SYMBOL_ERROR)
                VECTOR_PUSH(arena, &key, row->actions[i].token + 1);
        if (listed == LISTED_FEW && key.count - 1 > MOST_IN_MESSAGE)
            key.count = 1;
        VECTOR_PUSH(arena, &key, 0);
        marks.by_state[id] = intern_ints(&keys, key.items, key.count);
        if (marks.by_state[id] < marks.marks.count / MARK_SIZE)
            continue;
        mark_add(arena, &marks, key.items[0], 0, marks.lists.count);
        for (int i = 1; i < key.count; i++)
            VECTOR_PUSH(arena, &marks.lists, key.items[i]);
    }
    if (listed == LISTED_ANYWHERE)
        goals_mark(arena, automaton->grammar, symbols, &marks);
    return marks;
}
