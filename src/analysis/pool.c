/* The empty set comes first, then a set for each token, then the unions. The sets of one token take
 * no room of their own: each is a window on a run of zeros that has one bit in its middle word. */
#include "analysis/pool.h"

struct pool pool_new(struct arena *arena, struct arena *scratch, int token_count)
{
    struct pool pool = {.scratch = scratch,
                        .token_count = token_count,
                        .unions = {.arena = arena},
                        .recipes = {.arena = scratch},
                        .tokens = bitset_new(scratch, token_count)};
    int middle = pool.tokens.word_count * BITSET_WORD_BITS;
    pool.windows = bitset_array(arena, BITSET_WORD_BITS, 2 * middle);
    for (int bit = 0; bit < BITSET_WORD_BITS; bit++)
        bitset_add(pool.windows[bit], middle + bit);
    for (set_id set = SET_EMPTY; set <= token_count; set++)
        VECTOR_PUSH(scratch, &pool.is_part, false);
    return pool;
}

struct bitset pool_tokens(const struct pool *pool, set_id set)
{
    int width = pool->tokens.word_count;
    if (set == SET_EMPTY)
        return (struct bitset){pool->windows[0].words, width};
    if (set > pool->token_count)
        return (struct bitset){
            (uint64_t *)pool->unions.keys.items[set - pool->token_count - 1].bytes, width};
    int token = set - 1;
    uint64_t *middle = pool->windows[token % BITSET_WORD_BITS].words + width;
    return (struct bitset){middle - token / BITSET_WORD_BITS, width};
}

void pool_add(struct pool *pool, set_id set)
{
    if (set == SET_EMPTY || pool->is_part.items[set])
        return;
    pool->is_part.items[set] = true;
    VECTOR_PUSH(pool->scratch, &pool->parts, set);
}

set_id pool_find(struct pool *pool, struct bitset tokens)
{
    int first = bitset_next(tokens, 0);
    if (first < 0 || bitset_next(tokens, first + 1) < 0)
        return first < 0 ? SET_EMPTY : set_of_token(first);
    set_id set =
        1 + pool->token_count +
        intern_add(&pool->unions, tokens.words, (size_t)tokens.word_count * sizeof *tokens.words);
    if (set == pool->is_part.count)
        VECTOR_PUSH(pool->scratch, &pool->is_part, false);
    return set;
}

static set_id union_compute(struct pool *pool, int_vector parts)
{
    bitset_clear(pool->tokens);
    for (int i = 0; i < parts.count; i++) {
        if (parts.items[i] <= pool->token_count)
            bitset_add(pool->tokens, parts.items[i] - 1);
        else
            bitset_unite(pool->tokens, pool_tokens(pool, parts.items[i]));
    }
    return pool_find(pool, pool->tokens);
}

set_id pool_unite(struct pool *pool)
{
    int_vector parts = pool->parts;
    pool->parts.count = 0;
    for (int i = 0; i < parts.count; i++)
        pool->is_part.items[parts.items[i]] = false;
    if (parts.count < 2)
        return parts.count == 0 ? SET_EMPTY : parts.items[0];

    int recipe = intern_ints(&pool->recipes, parts.items, parts.count);
    if (recipe == pool->results.count) {
        set_id set = union_compute(pool, parts);
        VECTOR_PUSH(pool->scratch, &pool->results, set);
    }
    return pool->results.items[recipe];
}

void pool_propagate(struct pool *pool, const struct graph *graph, set_id *sets)
{
    struct components components = graph_components(graph);
    const int *order = components.order;
    for (int first = 0, end = 0; first < graph->vertex_count; first = end) {
        int component = components.of[order[first]];
        for (; end < graph->vertex_count && components.of[order[end]] == component; end++) {
            const int_vector *edges = &graph->edges[order[end]];
            pool_add(pool, sets[order[end]]);
            for (int i = 0; i < edges->count; i++)
                pool_add(pool, sets[edges->items[i]]);
        }
        set_id whole = pool_unite(pool);
        for (int i = first; i < end; i++)
            sets[order[i]] = whole;
    }
}

struct bitset *pool_list(struct arena *arena, const struct pool *pool, const set_id *sets,
                         int count)
{
    struct bitset *list = ARENA_ARRAY(arena, struct bitset, count);
    for (int i = 0; i < count; i++)
        list[i] = pool_tokens(pool, sets[i]);
    return list;
}
