/* A routine is known by its signature: what it can see of its base, and of the state after its
 * goal. */
#include "topdown/routines.h"

enum {
    /* A routine does the levels of a ladder itself, so that an operand does not climb through a
     * call for each. That costs the square of the height in code, hence a limit. */
    LADDER_LIMIT = 16,
    /* An operator grammar has a routine for each level of precedence. With more symbols than this
     * in the rules for its operands, they call one routine for those rather than repeat them. */
    SEED_SIZE_LIMIT = 24
};

/* If the nonterminal is a level of a ladder, such as `sum: sum '+' term | term`, the level below;
 * else NO_SYMBOL. A level has a unit rule, and no rule that starts with a token. */
static symbol_id ladder_below(const struct grammar *grammar, symbol_id nonterminal)
{
    symbol_id below = NO_SYMBOL;
    const int_vector *rules = &grammar->symbols[nonterminal].rules;
    for (int i = 0; i < rules->count; i++) {
        const struct rule *rule = &grammar->rules[rules->items[i]];
        if (rule->length == 0 || symbol_is_token(grammar, rule->rhs[0]) ||
            (rule->length == 1 && below != NO_SYMBOL))
            return NO_SYMBOL;
        if (rule->length == 1)
            below = rule->rhs[0];
    }
    return below;
}

/* By symbol: how many levels it is above the foot of its ladder. */
static int *ladder_heights(struct arena *arena, const struct grammar *grammar)
{
    int *heights = arena_ints(arena, grammar->symbol_count, -1);
    int_vector path = {0};
    for (symbol_id start = grammar->token_count; start < grammar->symbol_count; start++) {
        symbol_id symbol = start;
        while (heights[symbol] < 0) {
            heights[symbol] = 0;
            symbol_id below = ladder_below(grammar, symbol);
            if (below == NO_SYMBOL)
                break;
            VECTOR_PUSH(arena, &path, symbol);
            symbol = below;
        }
        for (int height = heights[symbol]; path.count > 0;)
            heights[path.items[--path.count]] = ++height;
    }
    return heights;
}

static bool seed_is_shared(const struct grammar *grammar, symbol_id goal)
{
    const int_vector *rules = &grammar->symbols[goal].rules;
    int size = 0;
    bool has_variants = false;
    for (int i = 0; i < rules->count; i++) {
        const struct rule *rule = &grammar->rules[rules->items[i]];
        if (rule->length > 0 && rule->rhs[0] != goal)
            size += rule->length;
        has_variants |= rule->length > 1 && rule->rhs[rule->length - 1] == goal;
    }
    return has_variants && size > SEED_SIZE_LIMIT;
}

void routines_init(struct routines *routines, struct arena *arena, const struct action_table *table)
{
    const struct grammar *grammar = table->automaton->grammar;
    *routines = (struct routines){
        .arena = arena,
        .table = table,
        .corners = {.arena = arena, .automaton = table->automaton},
        .requests = {.arena = arena},
        .signatures = {.arena = arena},
        .ladder_heights = ladder_heights(arena, grammar),
    };
    VECTOR_PUSH(arena, &routines->all, (struct routine){.goal = grammar->rules[RULE_ACCEPT].lhs});
    intern_ints(&routines->signatures, NULL, 0);
}

bool action_begins(struct routines *routines, state_id base, symbol_id goal, struct action action)
{
    struct corners *corners = &routines->corners;
    return corner_is_within(corners, base, corner_of_action(corners, base, action), goal);
}

static bool item_extends(struct routines *routines, state_id base, symbol_id goal, item_id id)
{
    const struct automaton *automaton = routines->table->automaton;
    const struct item *item = &automaton->items[id];
    return item_is_fresh(item) && corner_is_within(&routines->corners, base,
                                                   automaton->grammar->rules[item->rule].lhs, goal);
}

static bool symbol_extends(struct routines *routines, state_id base, symbol_id goal,
                           symbol_id symbol)
{
    const struct state *states = routines->table->automaton->states.items;
    state_id after = state_next(&states[base], goal);
    struct bitset continued = corner_continues(&routines->corners, after, symbol);
    BITSET_EACH (index, continued)
        if (!item_extends(routines, base, goal, states[after].kernel[index]))
            return false;
    return true;
}

bool action_extends(struct routines *routines, state_id base, symbol_id goal, struct action action)
{
    const struct automaton *automaton = routines->table->automaton;
    if (action.kind == ACTION_ERROR)
        return false;
    if (action.kind == ACTION_SHIFT)
        return symbol_extends(routines, base, goal, action.token);
    const struct rule *rule = &automaton->grammar->rules[action.target];
    if (rule->length == 0)
        return symbol_extends(routines, base, goal, rule->lhs);
    return item_extends(routines, base, goal, automaton->first_item[action.target] + rule->length);
}

enum { MARK_LEAVES = -1, MARK_GOTO = -2, MARK_SECTION = -3 };

static void key_add(struct routines *routines, int first, int second, int third)
{
    VECTOR_PUSH(routines->arena, &routines->key, first);
    VECTOR_PUSH(routines->arena, &routines->key, second);
    VECTOR_PUSH(routines->arena, &routines->key, third);
}

/* Adds what the routine sees of its base. */
static void signature_add_base(struct routines *routines, state_id base, symbol_id goal)
{
    const struct state *state = &routines->table->automaton->states.items[base];
    const struct row *row = &routines->table->rows[base];
    for (int i = 0; i <= row->action_count; i++) {
        struct action action = i < row->action_count ? row->actions[i] : row_action(row, NO_SYMBOL);
        if (action.token != SYMBOL_ERROR && action_begins(routines, base, goal, action))
            key_add(routines, action.token, (int)action.kind, action.target);
    }
    for (int i = state->shift_count; i < state->transition_count; i++) {
        struct transition transition = state->transitions[i];
        if (transition.symbol != goal &&
            corner_is_within(&routines->corners, base, transition.symbol, goal))
            key_add(routines, transition.symbol, MARK_GOTO, transition.target);
    }
}

/* Adds what the routine sees of the state after its goal, and says whether it does anything there
 * but return. */
static bool signature_add_loop(struct routines *routines, state_id base, symbol_id goal)
{
    const struct state *states = routines->table->automaton->states.items;
    state_id after = state_next(&states[base], goal);
    const struct row *row = &routines->table->rows[after];
    struct action fallback = row_action(row, NO_SYMBOL);
    bool falls_inside = action_extends(routines, base, goal, fallback);
    bool loops = falls_inside;

    key_add(routines, MARK_SECTION, falls_inside ? fallback.target : NO_RULE,
            falls_inside && row_reads(row));
    for (int i = 0; i < row->action_count; i++) {
        struct action action = row->actions[i];
        if (action_extends(routines, base, goal, action)) {
            key_add(routines, action.token, (int)action.kind, action.target);
            loops |= action.token != SYMBOL_ERROR;
        } else if (falls_inside || (action.token == SYMBOL_ERROR && action.kind == ACTION_SHIFT)) {
            key_add(routines, action.token, MARK_LEAVES, (int)action.kind);
        }
    }
    for (int i = states[after].shift_count; i < states[after].transition_count; i++) {
        struct transition transition = states[after].transitions[i];
        if (symbol_extends(routines, base, goal, transition.symbol))
            key_add(routines, transition.symbol, MARK_GOTO, transition.target);
    }
    return loops;
}

routine_id routine_for(struct routines *routines, state_id base, symbol_id goal, enum extent extent)
{
    const int request[] = {base, goal, (int)extent};
    int number = intern_ints(&routines->requests, request, COUNT_OF(request));
    if (number < routines->answers.count)
        return routines->answers.items[number];

    routines->key.count = 0;
    key_add(routines, goal, (int)extent, row_reads(&routines->table->rows[base]));
    signature_add_base(routines, base, goal);
    bool loops = extent == EXTENT_WHOLE && signature_add_loop(routines, base, goal);
    routines->work +=
        routines->key.count + routines->table->automaton->states.items[base].transition_count;
    routine_id id = intern_ints(&routines->signatures, routines->key.items, routines->key.count);
    if (id == routines->all.count) {
        bool splits =
            extent == EXTENT_WHOLE && seed_is_shared(routines->table->automaton->grammar, goal);
        VECTOR_PUSH(routines->arena, &routines->all,
                    (struct routine){base, goal, extent, loops, splits});
    }
    VECTOR_PUSH(routines->arena, &routines->answers, id);
    return id;
}

routine_id routine_of_island(struct routines *routines, state_id base)
{
    const int signature[] = {base};
    routine_id id = intern_ints(&routines->signatures, signature, COUNT_OF(signature));
    if (id == routines->all.count)
        VECTOR_PUSH(routines->arena, &routines->all,
                    (struct routine){.base = base,
                                     .goal = routines->all.items[ROUTINE_MAIN].goal,
                                     .extent = EXTENT_ISLAND});
    return id;
}

static bool same_ladder(const struct routines *routines, symbol_id goal, symbol_id level)
{
    int top = routines->ladder_heights[goal];
    int height = routines->ladder_heights[level];
    return top > 0 && height > 0 && (top - 1) / LADDER_LIMIT == (height - 1) / LADDER_LIMIT;
}

symbol_id callee_choose(struct routines *routines, routine_id caller, state_id state, bool at_base,
                        symbol_id innermost)
{
    const struct grammar *grammar = routines->table->automaton->grammar;
    symbol_id goal = routines->all.items[caller].goal;
    symbol_id chosen = NO_SYMBOL;
    for (symbol_id symbol = innermost; symbol != NO_SYMBOL && !(at_base && symbol == goal);
         symbol = corner_above(&routines->corners, state, symbol)) {
        routines->work++;
        const int_vector *rules = &grammar->symbols[symbol].rules;
        bool is_marker = rules->count == 1 && grammar->rules[rules->items[0]].length == 0;
        if (!is_marker && !(at_base && same_ladder(routines, goal, symbol)))
            chosen = symbol;
    }
    return chosen;
}
