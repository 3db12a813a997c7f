/* The rules to blame are those of the state with the most rivals in the part of the stack that
 * repeats. */
#include "topdown/obstacle.h"

/* How many different nonterminals the state's kernel items belong to. */
static int rivals_count(const struct automaton *automaton, const struct state *state)
{
    const struct rule *rules = automaton->grammar->rules;
    int count = 0;
    for (int i = 0; i < state->kernel_count; i++)
        count += i == 0 || rules[automaton->items[state->kernel[i]].rule].lhs !=
                               rules[automaton->items[state->kernel[i - 1]].rule].lhs;
    return count;
}

struct obstacle obstacle_find(struct arena *arena, const struct stacks *stacks, stack_id overgrown,
                              bool is_size)
{
    const struct automaton *automaton = stacks->routines.table->automaton;
    const struct state *states = automaton->states.items;
    const struct stack *all = stacks->all.items;
    const struct state *worst = &states[all[overgrown].top];
    for (stack_id id = all[overgrown].below;
         id != NO_STACK && all[id].depth > 0 && all[id].top != all[overgrown].top;
         id = all[id].below)
        if (rivals_count(automaton, &states[all[id].top]) >= rivals_count(automaton, worst))
            worst = &states[all[id].top];

    struct routine routine = stacks->routines.all.items[all[overgrown].routine];
    struct obstacle obstacle = {.goal = routine.goal, .base = routine.base, .is_size = is_size};
    for (int i = 0; i < worst->kernel_count; i++)
        VECTOR_PUSH(arena, &obstacle.items, worst->kernel[i]);
    for (int i = 0; i < all[overgrown].depth; i++)
        VECTOR_PUSH(arena, &obstacle.symbols, NO_SYMBOL);
    for (stack_id id = overgrown; all[id].depth > 0; id = all[id].below)
        obstacle.symbols.items[all[id].depth - 1] = states[all[id].top].symbol;
    return obstacle;
}
