/* Stacks form a tree: each is a state on top of another stack, and is interned by those and its
 * routine. */
#include "topdown/stacks.h"

#include "grammar/markers.h"

/* As the base of a call site: not yet looked for. */
enum { UNKNOWN_STACK = -2 };

/* Following an item down the stack takes as long as looking at so many symbols. */
enum { WORK_OF_ITEM = 4 };

void stacks_init(struct stacks *stacks, struct arena *arena, struct openings *openings)
{
    const struct action_table *table = openings->table;
    *stacks = (struct stacks){.numbers = {.arena = arena}};
    routines_init(&stacks->routines, arena, openings);
    stacks->least_depths = arena_ints(arena, table->automaton->states.count, INT32_MAX);
    int most = 0;
    for (state_id id = 0; id < table->automaton->states.count; id++)
        if (table->automaton->states.items[id].kernel_count > most)
            most = table->automaton->states.items[id].kernel_count;
    stacks->live = bitset_array(arena, 2, most);
}

static const struct state *state_at(const struct stacks *stacks, stack_id stack)
{
    return &stacks->routines.table->automaton->states.items[stacks->all.items[stack].top];
}

static stack_id stack_number(struct stacks *stacks, struct stack stack)
{
    const int key[] = {stack.routine, stack.below, stack.top};
    stack_id id = intern_ints(&stacks->numbers, key, COUNT_OF(key));
    if (id == stacks->all.count) {
        VECTOR_PUSH(stacks->numbers.arena, &stacks->all, stack);
        VECTOR_PUSH(stacks->numbers.arena, &stacks->begun_calls,
                    (struct call_site){UNKNOWN_STACK, NO_SYMBOL});
        if (stack.depth < stacks->least_depths[stack.top])
            stacks->least_depths[stack.top] = stack.depth;
    }
    return id;
}

static stack_id stack_push_state(struct stacks *stacks, stack_id id, state_id state)
{
    struct stack stack = stacks->all.items[id];
    const struct automaton *automaton = stacks->routines.table->automaton;
    int values =
        stack.values + !symbol_is_marker(automaton->grammar, automaton->states.items[state].symbol);
    return stack_number(stacks, (struct stack){stack.routine, id, state, stack.depth + 1, values});
}

stack_id stack_of_routine(struct stacks *stacks, routine_id routine)
{
    state_id base = stacks->routines.all.items[routine].base;
    return stack_number(stacks, (struct stack){routine, NO_STACK, base, 0, 0});
}

stack_id stack_push(struct stacks *stacks, stack_id stack, symbol_id symbol)
{
    return stack_push_state(stacks, stack, state_next(state_at(stacks, stack), symbol));
}

stack_id stack_replace(struct stacks *stacks, stack_id stack, int count, symbol_id symbol)
{
    stacks->routines.work += count;
    for (int i = 0; i < count; i++)
        stack = stacks->all.items[stack].below;
    return stack_push(stacks, stack, symbol);
}

bool stack_holds_goal(const struct stacks *stacks, stack_id id)
{
    const struct stack *stack = &stacks->all.items[id];
    return stack->depth == 1 &&
           state_at(stacks, id)->symbol == stacks->routines.all.items[stack->routine].goal;
}

int stack_repeats(struct stacks *stacks, stack_id id)
{
    const struct stack *all = stacks->all.items;
    state_id top = all[id].top;
    int repeats = 0;
    for (; id != NO_STACK && all[id].depth >= stacks->least_depths[top]; id = all[id].below) {
        stacks->routines.work++;
        repeats += all[id].top == top;
    }
    return repeats;
}

/* Given the kernel items of the top state that may still be completed, finds those of the state
 * below. Returns the innermost nonterminal that all of them begin, or NO_SYMBOL. */
static symbol_id live_items_descend(struct stacks *stacks, stack_id id, struct bitset live,
                                    struct bitset live_below)
{
    const struct automaton *automaton = stacks->routines.table->automaton;
    struct corners *corners = stacks->routines.corners;
    stack_id below = stacks->all.items[id].below;
    state_id base = stacks->all.items[below].top;
    const struct state *lower = state_at(stacks, below);
    symbol_id begun = NO_SYMBOL;
    bool is_first = true;
    BITSET_EACH (index, live) {
        stacks->routines.work += WORK_OF_ITEM;
        item_id item = state_at(stacks, id)->kernel[index];
        symbol_id lhs = NO_SYMBOL;
        if (item_is_fresh(&automaton->items[item])) {
            lhs = automaton->grammar->rules[automaton->items[item].rule].lhs;
            bitset_unite(live_below, corner_continues(corners, base, lhs));
        } else {
            bitset_add(live_below, kernel_index(lower, item - 1));
        }
        begun = is_first ? lhs : corner_common(corners, base, begun, lhs);
        is_first = false;
    }
    return begun;
}

/* An empty set of the top state's kernel items. It lasts while the state below is looked at. */
static struct bitset live_items_new(const struct stacks *stacks, stack_id id)
{
    struct bitset live = stacks->live[stacks->all.items[id].depth % 2];
    live.word_count = (state_at(stacks, id)->kernel_count - 1) / BITSET_WORD_BITS + 1;
    bitset_clear(live);
    return live;
}

static struct call_site begun_call_find(struct stacks *stacks, stack_id id)
{
    struct routines *routines = &stacks->routines;
    struct call_site site = {NO_STACK, NO_SYMBOL};
    struct bitset live = live_items_new(stacks, id);
    for (int i = 0; i < state_at(stacks, id)->kernel_count; i++)
        bitset_add(live, i);

    for (; stacks->all.items[id].depth > 0; id = stacks->all.items[id].below) {
        struct stack stack = stacks->all.items[id];
        /* With all its items live, the rest of the stack gives what it gave as a whole one. */
        struct call_site known = stacks->begun_calls.items[id];
        if (known.base != UNKNOWN_STACK && bitset_count(live) == state_at(stacks, id)->kernel_count)
            return known.goal == NO_SYMBOL ? site : known;
        /* Above its own goal, a routine has already seen to it that the goal is extended. */
        if (stack_holds_goal(stacks, id))
            break;
        /* Recovery may come back to this state, and revive the items that `error` moves on. */
        if (row_action(&routines->table->rows[stack.top], SYMBOL_ERROR).kind == ACTION_SHIFT)
            bitset_unite(live, corner_continues(routines->corners, stack.top, SYMBOL_ERROR));
        struct bitset live_below = live_items_new(stacks, stack.below);
        symbol_id begun = live_items_descend(stacks, id, live, live_below);
        symbol_id callee = callee_choose(
            routines, stack.routine, stacks->all.items[stack.below].top, stack.depth == 1, begun);
        if (callee != NO_SYMBOL)
            site = (struct call_site){stack.below, callee};
        live = live_below;
    }
    return site;
}

struct call_site stack_begun_call(struct stacks *stacks, stack_id id)
{
    struct call_site site = begun_call_find(stacks, id);
    stacks->begun_calls.items[id] = site;
    return site;
}

stack_id stack_hand_over(struct stacks *stacks, stack_id stack, stack_id base, routine_id callee)
{
    int count = stacks->all.items[stack].depth - stacks->all.items[base].depth;
    stacks->routines.work += (long)WORK_OF_ITEM * count;
    state_id *states = ARENA_ARRAY(stacks->numbers.arena, state_id, count);
    for (int i = count - 1; i >= 0; i--, stack = stacks->all.items[stack].below)
        states[i] = stacks->all.items[stack].top;

    const struct state *all = stacks->routines.table->automaton->states.items;
    symbol_id goal = stacks->routines.all.items[callee].goal;
    stack_id result = stack_of_routine(stacks, callee);
    for (int i = 0; i < count; i++) {
        /* The callee may stand for another base, which has its own state after the goal. */
        bool is_goal = i == 0 && all[states[0]].symbol == goal;
        result = is_goal ? stack_push(stacks, result, goal)
                         : stack_push_state(stacks, result, states[i]);
    }
    return result;
}
