/* A stack ends in a sentence by finishing a kernel item of its top state, again and again. The best
 * order is a shortest path among the stacks that this leads to. */
#include "explain/loss/sentences.h"

#include "support/heap.h"

/* A nonterminal that derives nothing can have a tree of exponential size, so that is not walked. */
bool sentence_extend(struct arena *arena, const struct lr_index *lr_index, int_vector *tokens,
                     symbol_id symbol)
{
    if (tokens->count + lr_index->symbol_length[symbol] >= LENGTH_FAR)
        return false;
    int_vector pending = {0};
    VECTOR_PUSH(arena, &pending, symbol);
    while (pending.count > 0) {
        symbol = pending.items[--pending.count];
        if (symbol_is_token(lr_index->grammar, symbol)) {
            VECTOR_PUSH(arena, tokens, symbol);
        } else if (lr_index->symbol_length[symbol] > 0) {
            const struct rule *rule = &lr_index->grammar->rules[lr_index->shortest_rule[symbol]];
            for (int i = rule->length - 1; i >= 0; i--)
                VECTOR_PUSH(arena, &pending, rule->rhs[i]);
        }
    }
    return true;
}

enum { NO_STAGE = -1 };

/* The stack that is left once the item is finished; NO_CHAIN after the whole sentence. */
struct stage {
    int previous;
    item_id item;
    chain_id stack;
};

typedef VECTOR(struct stage) stage_vector;

static bool stages_spell(struct arena *arena, const struct lr_index *lr_index, stage_vector stages,
                         int last, int_vector *tokens)
{
    int_vector items = {0};
    for (; stages.items[last].previous != NO_STAGE; last = stages.items[last].previous)
        VECTOR_PUSH(arena, &items, stages.items[last].item);
    while (items.count > 0)
        for (const struct item *item = &lr_index->automaton->items[items.items[--items.count]];
             item->next != NO_SYMBOL; item++)
            if (!sentence_extend(arena, lr_index, tokens, item->next))
                return false;
    while (tokens->count > 0 && VECTOR_LAST(tokens) == SYMBOL_END)
        tokens->count--;
    return true;
}

bool sentence_finish(struct replay *replay, const struct lr_index *lr_index, int_vector *tokens,
                     chain_id stack)
{
    struct arena *arena = replay->arena;
    struct intern seen = {.arena = arena};
    struct heap heap = {.arena = arena};
    stage_vector stages = {0};
    VECTOR_PUSH(arena, &stages, (struct stage){NO_STAGE, 0, stack});
    heap_push(&heap, 0, 0);
    while (heap.entries.count > 0) {
        struct heap_entry entry = heap_pop(&heap);
        stack = stages.items[entry.value].stack;
        if (stack == NO_CHAIN)
            return stages_spell(arena, lr_index, stages, entry.value, tokens);
        int known = seen.keys.count;
        if (intern_ints(&seen, &stack, 1) < known)
            continue;
        const struct state *state = chain_state(replay, stack);
        for (int k = 0; k < state->kernel_count; k++) {
            const struct item *item = &lr_index->automaton->items[state->kernel[k]];
            symbol_id lhs = lr_index->grammar->rules[item->rule].lhs;
            struct stage stage = {entry.value, state->kernel[k], NO_CHAIN};
            if (!item->accepts)
                stage.stack = chain_reduce(replay, stack, item->dot, lhs);
            heap_push(&heap, lengths_add(entry.key, lr_index->rest_length[stage.item]),
                      stages.count);
            VECTOR_PUSH(arena, &stages, stage);
        }
    }
    return false;
}
