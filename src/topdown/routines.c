/* A routine is known by its signature: what it can see of its base, and of the state after its
 * goal. */
#include "topdown/routines.h"

#include <stdlib.h>

enum {
    /* A routine does the levels of a cascade itself, so that an operand does not climb through a
     * call for each. That costs the square of the height in code, hence a limit. */
    CASCADE_LIMIT = 16,
    /* An operator grammar has a routine for each level of precedence. With more symbols than this
     * in the rules for its operands, they call one routine for those rather than repeat them. */
    SEED_SIZE_LIMIT = 24,
    /* Each of those routines also repeats the rules of the operators that it takes. With more
     * binary operators than this, a call for each round of the loop is the lesser cost. */
    OPERATOR_LIMIT = 64
};

/* If the nonterminal is a level of a cascade, such as `sum: sum '+' term | term`, the level below;
 * else NO_SYMBOL. A level has a unit rule, or one like `sum: term ('+' term)*`, and no rule that
 * starts with a token. */
static symbol_id cascade_below(const struct grammar *grammar, symbol_id nonterminal)
{
    symbol_id below = NO_SYMBOL;
    const int_vector *rules = &grammar->symbols[nonterminal].rules;
    for (int i = 0; i < rules->count; i++) {
        const struct rule *rule = &grammar->rules[rules->items[i]];
        bool is_unit =
            rule->length == 1 ||
            (rule->length == 2 && grammar->symbols[rule->rhs[1]].construct == CONSTRUCT_STAR);
        if (rule->length == 0 || symbol_is_token(grammar, rule->rhs[0]) ||
            (is_unit && below != NO_SYMBOL))
            return NO_SYMBOL;
        if (is_unit)
            below = rule->rhs[0];
    }
    return below;
}

/* By symbol: how many levels it is above the foot of its cascade. */
static int *cascade_heights(struct arena *arena, const struct grammar *grammar)
{
    int *heights = arena_ints(arena, grammar->symbol_count, -1);
    int_vector path = {0};
    for (symbol_id start = grammar->token_count; start < grammar->symbol_count; start++) {
        symbol_id symbol = start;
        while (heights[symbol] < 0) {
            heights[symbol] = 0;
            symbol_id below = cascade_below(grammar, symbol);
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

static bool round_is_shared(const struct routines *routines, state_id base, symbol_id goal)
{
    const struct automaton *automaton = routines->table->automaton;
    const int_vector *rules = &automaton->grammar->symbols[goal].rules;
    int operators = 0;
    for (int i = 0; i < rules->count; i++) {
        const struct rule *rule = &automaton->grammar->rules[rules->items[i]];
        operators +=
            rule->length > 2 && rule->rhs[0] == goal && rule->rhs[rule->length - 1] == goal;
    }
    /* Recovery could come back to the state after the goal, which a round does not know. */
    const struct row *row =
        &routines->table->rows[state_next(&automaton->states.items[base], goal)];
    return operators > OPERATOR_LIMIT && row_action(row, SYMBOL_ERROR).kind != ACTION_SHIFT;
}

void routines_init(struct routines *routines, struct arena *arena, struct openings *openings)
{
    const struct grammar *grammar = openings->table->automaton->grammar;
    *routines = (struct routines){
        .arena = arena,
        .table = openings->table,
        .corners = openings->corners,
        .openings = openings,
        .requests = {.arena = arena},
        .signatures = {.arena = arena},
        .endings = {.arena = arena},
        .cascade_heights = cascade_heights(arena, grammar),
    };
    VECTOR_PUSH(arena, &routines->all, (struct routine){.goal = grammar->rules[RULE_ACCEPT].lhs});
    intern_ints(&routines->signatures, NULL, 0);
}

static int actions_compare(const void *left, const void *right)
{
    return ((const struct action *)left)->token - ((const struct action *)right)->token;
}

/* The openings that lead to the same call as the action does; none if it leads to no call. */
static struct action_list openings_alike(struct routines *routines, routine_id id,
                                         struct action action)
{
    struct routine routine = routines->all.items[id];
    symbol_id corner = corner_of_action(routines->corners, routine.base, action);
    symbol_id callee = callee_choose(routines, id, routine.base, true, corner);
    if (callee == NO_SYMBOL)
        return (struct action_list){0};
    return openings_of(routines->openings, routine.base, callee);
}

/* The largest callee is not listed, so that in a chain of calls a token is listed only log n times.
 */
struct choice routine_first_choice(struct routines *routines, routine_id id)
{
    struct routine routine = routines->all.items[id];
    struct corners *corners = routines->corners;
    struct action_list all = openings_of(routines->openings, routine.base, routine.goal);
    struct action by_default = row_action(&routines->table->rows[routine.base], NO_SYMBOL);
    struct action otherwise = {NO_SYMBOL, ACTION_ERROR, 0};
    struct action_list unlisted = {0};
    if (corner_is_within(corners, routine.base, corner_of_action(corners, routine.base, by_default),
                         routine.goal)) {
        otherwise = by_default;
        unlisted = openings_alike(routines, id, by_default);
    } else if (all.count > 0) {
        /* A stretch that has the majority has the middle. */
        struct action_list middle = openings_alike(routines, id, all.items[all.count / 2]);
        if (middle.count > all.count / 2) {
            otherwise = all.items[all.count / 2];
            unlisted = middle;
        }
    }

    int count = all.count - unlisted.count;
    struct action *actions = ARENA_ARRAY(routines->arena, struct action, count);
    int before = unlisted.count > 0 ? (int)(unlisted.items - all.items) : count;
    for (int i = 0; i < count; i++)
        actions[i] = all.items[i < before ? i : i + unlisted.count];
    qsort(actions, (size_t)count, sizeof *actions, actions_compare);
    return (struct choice){{actions, count}, otherwise};
}

bool shift_starts_round(const struct routines *routines, symbol_id goal, state_id target)
{
    const struct automaton *automaton = routines->table->automaton;
    const struct state *state = &automaton->states.items[target];
    for (int i = 0; i < state->kernel_count; i++) {
        const struct item *item = &automaton->items[state->kernel[i]];
        if (item->dot != 2 || automaton->grammar->rules[item->rule].lhs != goal)
            return false;
    }
    return state->symbol != SYMBOL_ERROR && routines->table->rows[target].is_reachable;
}

static bool item_extends(struct routines *routines, state_id base, symbol_id goal, item_id id)
{
    const struct automaton *automaton = routines->table->automaton;
    const struct item *item = &automaton->items[id];
    return item_is_fresh(item) && corner_is_within(routines->corners, base,
                                                   automaton->grammar->rules[item->rule].lhs, goal);
}

static bool symbol_extends(struct routines *routines, state_id base, symbol_id goal,
                           symbol_id symbol)
{
    const struct state *states = routines->table->automaton->states.items;
    state_id after = state_next(&states[base], goal);
    struct bitset continued = corner_continues(routines->corners, after, symbol);
    BITSET_EACH (index, continued)
        if (!item_extends(routines, base, goal, states[after].kernel[index]))
            return false;
    return true;
}

static bool move_extends(struct routines *routines, state_id base, symbol_id goal,
                         struct action action)
{
    const struct automaton *automaton = routines->table->automaton;
    if (action.kind == ACTION_ERROR)
        return false;
    if (action.kind == ACTION_SHIFT)
        return symbol_extends(routines, base, goal, shift_symbol(automaton, action));
    const struct rule *rule = &automaton->grammar->rules[action.target];
    if (rule->length == 0)
        return symbol_extends(routines, base, goal, rule->lhs);
    return item_extends(routines, base, goal, automaton->first_item[action.target] + rule->length);
}

bool action_extends(struct routines *routines, state_id base, symbol_id goal, struct action action)
{
    const struct action_table *table = routines->table;
    state_id after = state_next(&table->automaton->states.items[base], goal);
    const struct guarded *guarded = row_guarded(&table->rows[after], action.token);
    if (!guarded)
        return move_extends(routines, base, goal, action);
    for (int i = 0; i < guarded->guards.count; i++)
        if (!symbol_extends(routines, base, goal,
                            table->automaton->grammar->rules[guarded->guards.items[i]].lhs))
            return false;
    return guarded->otherwise.kind == ACTION_ERROR ||
           move_extends(routines, base, goal, guarded->otherwise);
}

enum { MARK_LEAVES = -1, MARK_GOTO = -2, MARK_SECTION = -3 };

static void key_add(struct routines *routines, int first, int second, int third)
{
    VECTOR_PUSH(routines->arena, &routines->key, first);
    VECTOR_PUSH(routines->arena, &routines->key, second);
    VECTOR_PUSH(routines->arena, &routines->key, third);
}

/* Adds the shifts that start a round, even those that precedence denies to this base. */
static void signature_add_round(struct routines *routines, state_id base, symbol_id goal)
{
    const struct state *states = routines->table->automaton->states.items;
    const struct state *after = &states[state_next(&states[base], goal)];
    for (int i = 0; i < after->shift_count; i++)
        if (shift_starts_round(routines, goal, after->transitions[i].target))
            key_add(routines, after->transitions[i].symbol, ACTION_SHIFT,
                    after->transitions[i].target);
}

/* Adds what the routine sees of the state after its goal, and says whether it does anything there
 * but return. */
static bool signature_add_loop(struct routines *routines, state_id base, symbol_id goal)
{
    const struct state *states = routines->table->automaton->states.items;
    state_id after = state_next(&states[base], goal);
    const struct row *row = &routines->table->rows[after];
    struct action by_default = row_action(row, NO_SYMBOL);
    bool falls_inside = action_extends(routines, base, goal, by_default);
    bool loops = falls_inside;

    routines->work += row->action_count + states[after].transition_count;
    key_add(routines, MARK_SECTION, falls_inside ? by_default.target : NO_RULE,
            falls_inside && row_reads(row));
    for (int i = 0; i < row->action_count; i++) {
        struct action action = row->actions[i];
        if (action_extends(routines, base, goal, action)) {
            action_describe(routines->arena, &routines->key, row, action);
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
    key_add(routines, MARK_SECTION, goal, (int)extent);
    if (extent == EXTENT_ROUND)
        signature_add_round(routines, base, goal);
    else
        key_add(routines, MARK_SECTION, openings_signature(routines->openings, base, goal),
                row_reads(&routines->table->rows[base]));
    bool is_whole = extent == EXTENT_WHOLE;
    bool loops = is_whole && signature_add_loop(routines, base, goal);
    routines->work += routines->key.count;
    routine_id id = intern_ints(&routines->signatures, routines->key.items, routines->key.count);
    if (id == routines->all.count) {
        bool splits = is_whole && seed_is_shared(routines->table->automaton->grammar, goal);
        bool has_rounds = loops && round_is_shared(routines, base, goal);
        VECTOR_PUSH(routines->arena, &routines->all,
                    (struct routine){base, goal, extent, loops, splits, has_rounds});
    }
    VECTOR_PUSH(routines->arena, &routines->answers, id);
    return id;
}

static void exits_number(struct routines *routines, state_id base)
{
    const struct automaton *automaton = routines->table->automaton;
    const struct state *state = &automaton->states.items[base];
    for (int i = 0; i < state->kernel_count; i++) {
        const struct item *item = &automaton->items[state->kernel[i]];
        const int ending[] = {base, automaton->grammar->rules[item->rule].lhs, item->dot};
        if (intern_ints(&routines->endings, ending, COUNT_OF(ending)) == routines->exits.count)
            VECTOR_PUSH(routines->arena, &routines->exits, i + 1);
    }
}

int island_exit(struct routines *routines, state_id base, symbol_id found, int count)
{
    const int ending[] = {base, found, count};
    return routines->exits.items[intern_find(&routines->endings, ending, sizeof ending)];
}

routine_id routine_of_island(struct routines *routines, state_id base)
{
    const int signature[] = {base};
    routine_id id = intern_ints(&routines->signatures, signature, COUNT_OF(signature));
    if (id == routines->all.count) {
        symbol_id goal = routines->all.items[ROUTINE_MAIN].goal;
        VECTOR_PUSH(routines->arena, &routines->all,
                    (struct routine){.base = base, .goal = goal, .extent = EXTENT_ISLAND});
        exits_number(routines, base);
    }
    return id;
}

static bool same_cascade(const struct routines *routines, symbol_id goal, symbol_id level)
{
    int top = routines->cascade_heights[goal];
    int height = routines->cascade_heights[level];
    return top > 0 && height > 0 && (top - 1) / CASCADE_LIMIT == (height - 1) / CASCADE_LIMIT;
}

/* A group, option or repetition is parsed where it stands, as by hand. It needs a call only if it
 * is part of several rules that are being followed together. */
static bool construct_stays_in_place(const struct automaton *automaton, state_id state,
                                     symbol_id symbol)
{
    if (!construct_is_transparent(automaton->grammar->symbols[symbol].construct))
        return false;
    const struct state *after =
        &automaton->states.items[state_next(&automaton->states.items[state], symbol)];
    int users = 0;
    for (int i = 0; i < after->kernel_count && users <= 1; i++)
        users += automaton->grammar->rules[automaton->items[after->kernel[i]].rule].lhs != symbol;
    return users <= 1;
}

symbol_id callee_choose(struct routines *routines, routine_id caller, state_id state, bool at_base,
                        symbol_id innermost)
{
    const struct grammar *grammar = routines->table->automaton->grammar;
    symbol_id goal = routines->all.items[caller].goal;
    struct corners *corners = routines->corners;
    bool is_within_goal = at_base && routine_has_goal(routines, caller) &&
                          corner_is_within(corners, state, innermost, goal);
    for (symbol_id symbol = is_within_goal ? goal : NO_SYMBOL; symbol != innermost;) {
        routines->work++;
        symbol = corner_below(corners, state, symbol, innermost);
        const int_vector *rules = &grammar->symbols[symbol].rules;
        bool is_marker = rules->count == 1 && grammar->rules[rules->items[0]].length == 0;
        if (!is_marker && !(at_base && same_cascade(routines, goal, symbol)) &&
            !construct_stays_in_place(routines->table->automaton, state, symbol))
            return symbol;
    }
    return NO_SYMBOL;
}
