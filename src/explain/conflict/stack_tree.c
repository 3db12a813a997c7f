/* A stack gets to the goal by growing, if it is the goal's start, or else by finishing one of its
 * top state's kernel items. That ends in a goto further down, whose estimate is known already. */
#include "explain/conflict/stack_tree.h"

struct stack_tree stack_tree_new(struct arena *arena, struct lr_index *lr_index, int_vector goal)
{
    int *rest = ARENA_ARRAY(arena, int, goal.count + 1);
    for (int height = goal.count - 1; height > 0; height--)
        rest[height] = lengths_add(
            lr_index->symbol_length[lr_index_state(lr_index, goal.items[height])->symbol],
            rest[height + 1]);
    return (struct stack_tree){.arena = arena,
                               .lr_index = lr_index,
                               .goal = goal,
                               .goal_rest = rest,
                               .keys = {.arena = arena}};
}

static const struct lr_stack *lr_stack_drop(const struct stack_tree *stacks, lr_stack_id id,
                                            int count)
{
    for (; count > 0; count--)
        id = stacks->all.items[id].below;
    return &stacks->all.items[id];
}

static bool goal_goes_on(const struct stack_tree *stacks, const struct lr_stack *below,
                         state_id top)
{
    return below->is_start && below->height < stacks->goal.count &&
           stacks->goal.items[below->height] == top;
}

static int goto_index(const struct state *state, symbol_id nonterminal)
{
    return transition_find(state, nonterminal) - state->shift_count;
}

int lr_stack_estimate(const struct stack_tree *stacks, lr_stack_id below, state_id top)
{
    struct lr_index *lr_index = stacks->lr_index;
    const struct state *state = lr_index_state(lr_index, top);
    const struct lr_stack *stack = &stacks->all.items[below];
    int best = goal_goes_on(stacks, stack, top) ? stacks->goal_rest[stack->height + 1] : LENGTH_FAR;
    lr_index->steps += state->kernel_count;
    for (int k = 0; k < state->kernel_count; k++) {
        const struct item *item = &lr_index->automaton->items[state->kernel[k]];
        int rest = lr_index->rest_length[state->kernel[k]];
        symbol_id lhs = lr_index->grammar->rules[item->rule].lhs;
        if (item->accepts || rest >= best || (item->dot == 1 && lhs == state->symbol))
            continue;
        const struct lr_stack *base = lr_stack_drop(stacks, below, item->dot - 1);
        int length = rest + base->to_go[goto_index(lr_index_state(lr_index, base->top), lhs)];
        if (length < best)
            best = length;
    }
    return best;
}

/* The gotos of one state depend on each other, so this goes round until nothing gets shorter. */
static void gotos_estimate(struct stack_tree *stacks, lr_stack_id id)
{
    const struct state *state = lr_index_state(stacks->lr_index, stacks->all.items[id].top);
    int count = state->transition_count - state->shift_count;
    int *to_go = stacks->all.items[id].to_go = arena_ints(stacks->arena, count, LENGTH_FAR);
    for (int round = 0, changes = 1; changes > 0; round++) {
        changes = 0;
        for (int i = 0; i < count; i++) {
            int at = round % 2 == 0 ? i : count - 1 - i;
            int length =
                lr_stack_estimate(stacks, id, state->transitions[state->shift_count + at].target);
            changes += length < to_go[at];
            to_go[at] = length;
        }
    }
}

lr_stack_id lr_stack_push(struct stack_tree *stacks, lr_stack_id below, state_id top)
{
    const int key[] = {below, top};
    lr_stack_id id = intern_ints(&stacks->keys, key, COUNT_OF(key));
    stacks->lr_index->steps++;
    if (id < stacks->all.count)
        return id;
    struct lr_stack stack = {below, top, 1, true, NULL};
    if (below != NO_LR_STACK) {
        stack.height += stacks->all.items[below].height;
        stack.is_start = goal_goes_on(stacks, &stacks->all.items[below], top);
    }
    VECTOR_PUSH(stacks->arena, &stacks->all, stack);
    gotos_estimate(stacks, id);
    return id;
}

lr_stack_id lr_stack_reduce(struct stack_tree *stacks, lr_stack_id id, rule_id rule)
{
    const struct rule *reduced = &stacks->lr_index->grammar->rules[rule];
    const struct lr_stack *base = lr_stack_drop(stacks, id, reduced->length);
    return lr_stack_push(stacks, (lr_stack_id)(base - stacks->all.items),
                         state_next(lr_index_state(stacks->lr_index, base->top), reduced->lhs));
}
