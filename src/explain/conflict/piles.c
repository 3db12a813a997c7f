/* A stack gets to the goal by growing, if it is the goal's start, or else by finishing one of its
 * top state's kernel items. That ends in a goto further down, whose estimate is known already. */
#include "explain/conflict/piles.h"

struct piles piles_new(struct arena *arena, struct atlas *atlas, int_vector goal)
{
    int *rest = ARENA_ARRAY(arena, int, goal.count + 1);
    for (int height = goal.count - 1; height > 0; height--)
        rest[height] = lengths_add(
            atlas->symbol_length[atlas_state(atlas, goal.items[height])->symbol], rest[height + 1]);
    return (struct piles){
        .arena = arena, .atlas = atlas, .goal = goal, .goal_rest = rest, .keys = {.arena = arena}};
}

static const struct pile *pile_drop(const struct piles *piles, pile_id id, int count)
{
    for (; count > 0; count--)
        id = piles->all.items[id].below;
    return &piles->all.items[id];
}

static bool goal_goes_on(const struct piles *piles, const struct pile *below, state_id top)
{
    return below->is_start && below->height < piles->goal.count &&
           piles->goal.items[below->height] == top;
}

static int goto_index(const struct state *state, symbol_id nonterminal)
{
    return transition_find(state, nonterminal) - state->shift_count;
}

int pile_estimate(const struct piles *piles, pile_id below, state_id top)
{
    struct atlas *atlas = piles->atlas;
    const struct state *state = atlas_state(atlas, top);
    const struct pile *pile = &piles->all.items[below];
    int best = goal_goes_on(piles, pile, top) ? piles->goal_rest[pile->height + 1] : LENGTH_FAR;
    atlas->steps += state->kernel_count;
    for (int k = 0; k < state->kernel_count; k++) {
        const struct item *item = &atlas->automaton->items[state->kernel[k]];
        int rest = atlas->rest_length[state->kernel[k]];
        symbol_id lhs = atlas->grammar->rules[item->rule].lhs;
        if (item->accepts || rest >= best || (item->dot == 1 && lhs == state->symbol))
            continue;
        const struct pile *base = pile_drop(piles, below, item->dot - 1);
        int length = rest + base->to_go[goto_index(atlas_state(atlas, base->top), lhs)];
        if (length < best)
            best = length;
    }
    return best;
}

/* The gotos of one state depend on each other, so this goes round until nothing gets shorter. */
static void gotos_estimate(struct piles *piles, pile_id id)
{
    const struct state *state = atlas_state(piles->atlas, piles->all.items[id].top);
    int count = state->transition_count - state->shift_count;
    int *to_go = piles->all.items[id].to_go = arena_ints(piles->arena, count, LENGTH_FAR);
    for (int round = 0, changes = 1; changes > 0; round++) {
        changes = 0;
        for (int i = 0; i < count; i++) {
            int at = round % 2 == 0 ? i : count - 1 - i;
            int length =
                pile_estimate(piles, id, state->transitions[state->shift_count + at].target);
            changes += length < to_go[at];
            to_go[at] = length;
        }
    }
}

pile_id pile_push(struct piles *piles, pile_id below, state_id top)
{
    const int key[] = {below, top};
    pile_id id = intern_ints(&piles->keys, key, COUNT_OF(key));
    piles->atlas->steps++;
    if (id < piles->all.count)
        return id;
    struct pile pile = {below, top, 1, true, NULL};
    if (below != NO_PILE) {
        pile.height += piles->all.items[below].height;
        pile.is_start = goal_goes_on(piles, &piles->all.items[below], top);
    }
    VECTOR_PUSH(piles->arena, &piles->all, pile);
    gotos_estimate(piles, id);
    return id;
}

pile_id pile_reduce(struct piles *piles, pile_id id, rule_id rule)
{
    const struct rule *reduced = &piles->atlas->grammar->rules[rule];
    const struct pile *base = pile_drop(piles, id, reduced->length);
    return pile_push(piles, (pile_id)(base - piles->all.items),
                     state_next(atlas_state(piles->atlas, base->top), reduced->lhs));
}
