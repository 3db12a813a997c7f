/* After the reduction, the token may cause others before some state shifts or refuses it. Which
 * state that is depends on the stack further down. So the stack is built from the top, through each
 * state that can lie below, as far as those reductions reach. One stack is kept for each outcome,
 * and the shortest path from the start of the input makes it whole. */
#include "explain/loss/forks.h"

#include "support/heap.h"

enum { NO_DESCENT = -1, UPPER_LIMIT = 32 };

/* `depth` states further down, the nonterminal is complete, with one of the tokens ahead. */
struct descent {
    int above;
    state_id state;
    int length; /* of the input that the states above stand for */
    symbol_id nonterminal;
    int depth;
    struct bitset waiting; /* those tokens, as indexes of raw conflicts */
};

struct diver {
    struct arena *arena;
    struct replay *replay;
    const struct lr_index *lr_index;
    const struct raw_conflict *raw_conflicts;
    int count;
    fork_vector *forks;
    VECTOR(struct descent) descents;
    struct heap heap;
    struct intern places;         /* a state, a nonterminal and a depth */
    VECTOR(struct bitset) served; /* by place: the raw conflicts that have passed it */
    struct intern outcomes;       /* a raw conflict, and the state that its token is shifted to */
};

static void descent_add(struct diver *diver, struct descent descent)
{
    int length = descent.length + diver->lr_index->distance[descent.state];
    diver->replay->steps++;
    if (length >= LENGTH_FAR)
        return;
    heap_push(&diver->heap, length, diver->descents.count);
    VECTOR_PUSH(diver->arena, &diver->descents, descent);
}

/* Leaves the descent with the raw conflicts that no shorter one has brought here. */
static bool descent_admit(struct diver *diver, struct descent *descent)
{
    const int key[] = {descent->state, descent->nonterminal, descent->depth};
    int place = intern_ints(&diver->places, key, COUNT_OF(key));
    if (place == diver->served.count)
        VECTOR_PUSH(diver->arena, &diver->served, bitset_new(diver->arena, diver->count));
    struct bitset fresh = bitset_new(diver->arena, diver->count);
    bitset_assign(fresh, descent->waiting);
    bitset_subtract(fresh, diver->served.items[place]);
    descent->waiting = fresh;
    return bitset_unite(diver->served.items[place], fresh);
}

static void fork_add(struct diver *diver, int id, int raw_conflict)
{
    int_vector lower = {0};
    for (state_id state = diver->descents.items[id].state; state != 0;) {
        state = diver->lr_index->nearest_source[state];
        VECTOR_PUSH(diver->arena, &lower, state);
    }
    chain_id stack = NO_CHAIN;
    while (lower.count > 0)
        stack = chain_push(diver->replay, stack, lower.items[--lower.count]);
    for (; id != NO_DESCENT; id = diver->descents.items[id].above)
        stack = chain_push(diver->replay, stack, diver->descents.items[id].state);
    VECTOR_PUSH(diver->replay->arena, diver->forks,
                (struct fork){stack, diver->raw_conflicts[raw_conflict]});
}

/* Runs the table from the goto on the descent's nonterminal. Returns the first action that is no
 * reduction above the descent's state; for one that pops this, `*depth` is how far it reaches. */
static struct action upper_run(const struct diver *diver, struct descent descent, symbol_id token,
                               int *depth)
{
    const struct lr_index *lr_index = diver->lr_index;
    state_id stack[UPPER_LIMIT + 1] = {descent.state};
    int height = 1;
    symbol_id symbol = descent.nonterminal;
    for (int moves = 0; moves < UPPER_LIMIT; moves++) {
        diver->replay->steps++;
        stack[height] = state_next(lr_index_state(lr_index, stack[height - 1]), symbol);
        struct action action = row_action(&lr_index->table->rows[stack[height]], token);
        if (action.kind != ACTION_REDUCE)
            return action;
        const struct rule *rule = &lr_index->grammar->rules[action.target];
        height += 1 - rule->length;
        *depth = 1 - height;
        if (*depth > 0)
            return action;
        symbol = rule->lhs;
    }
    return (struct action){token, ACTION_ERROR, 0};
}

/* The nonterminal is complete in the descent's state. Tokens that go down together stay together.
 */
static void descent_arrive(struct diver *diver, int id, struct descent descent)
{
    struct descent deeper = {0};
    BITSET_EACH (raw_conflict, descent.waiting) {
        int depth = 0;
        struct action action =
            upper_run(diver, descent, diver->raw_conflicts[raw_conflict].token, &depth);
        if (action.kind != ACTION_REDUCE) {
            const int key[] = {raw_conflict,
                               action.kind == ACTION_SHIFT ? action.target : NO_STATE};
            int known = diver->outcomes.keys.count;
            if (intern_ints(&diver->outcomes, key, COUNT_OF(key)) == known)
                fork_add(diver, id, raw_conflict);
        } else if (!rule_accepts(diver->lr_index->grammar, action.target)) {
            symbol_id lhs = diver->lr_index->grammar->rules[action.target].lhs;
            if (!deeper.waiting.words || deeper.nonterminal != lhs || deeper.depth != depth) {
                deeper = descent;
                deeper.nonterminal = lhs;
                deeper.depth = depth;
                deeper.waiting = bitset_new(diver->arena, diver->count);
                descent_add(diver, deeper);
            }
            bitset_add(deeper.waiting, raw_conflict);
        }
    }
}

static void descent_lower(struct diver *diver, int id, struct descent descent)
{
    const struct lr_index *lr_index = diver->lr_index;
    const int_vector *sources = &lr_index->sources.edges[descent.state];
    descent.above = id;
    descent.length += lr_index->symbol_length[lr_index_state(lr_index, descent.state)->symbol];
    descent.depth--;
    for (int i = 0; i < sources->count; i++) {
        descent.state = sources->items[i];
        descent_add(diver, descent);
    }
}

void forks_add(struct replay *replay, const struct lr_index *lr_index, state_id state,
               const struct raw_conflict *raw_conflicts, int count, long last_step,
               fork_vector *forks)
{
    struct arena scratch = {0};
    struct diver diver = {.arena = &scratch,
                          .replay = replay,
                          .lr_index = lr_index,
                          .raw_conflicts = raw_conflicts,
                          .count = count,
                          .forks = forks,
                          .heap = {.arena = &scratch},
                          .places = {.arena = &scratch},
                          .outcomes = {.arena = &scratch}};
    const struct rule *rule = &lr_index->grammar->rules[raw_conflicts[0].rule];
    struct bitset all = bitset_new(&scratch, count);
    for (int i = 0; i < count; i++)
        bitset_add(all, i);
    descent_add(&diver, (struct descent){NO_DESCENT, state, 0, rule->lhs, rule->length, all});
    while (diver.heap.entries.count > 0 && replay->steps < last_step) {
        int id = heap_pop(&diver.heap).value;
        struct descent descent = diver.descents.items[id];
        if (!descent_admit(&diver, &descent))
            continue;
        if (descent.depth == 0)
            descent_arrive(&diver, id, descent);
        else
            descent_lower(&diver, id, descent);
    }
    arena_free(&scratch);
}
