/* Operations recurse along the edges, so no deeper than a phrase is long. Each result is kept, so
 * a subtree that many phrases share is visited once. */
#include "analysis/phrases.h"

#include "support/text.h"

/* What a kept result costs, in edges. */
enum { QUESTION_COST = 16 };

static const int64_t count_limit = INT64_C(1000000000000000000);

/* A join to `k` tokens is OPERATION_JOIN + k. */
enum { OPERATION_UNITE, OPERATION_INTERSECT, OPERATION_JOIN };

struct question {
    int operation;
    phrase_set left;
    phrase_set right;
};

bool phrases_spend(struct phrases *store, int work)
{
    if (!phrases_are_spent(store))
        store->work += work;
    return !phrases_are_spent(store);
}

static void edge_add(struct phrases *store, symbol_id token, phrase_set rest)
{
    if (rest == PHRASES_NONE)
        return;
    VECTOR_PUSH(store->arena, &store->pending, token);
    VECTOR_PUSH(store->arena, &store->pending, rest);
}

static struct phrase_node node_describe(const struct phrases *store, phrase_set set, bool has_empty)
{
    const struct intern_key *shape = &store->shapes.keys.items[set];
    struct phrase_node node = {.edges = shape->bytes,
                               .edge_count = (int)(shape->size / sizeof *node.edges),
                               .has_empty = has_empty,
                               .shortest = has_empty ? 0 : LIMIT_LOOKAHEAD,
                               .count = has_empty};
    for (int i = 0; i < node.edge_count; i++) {
        struct phrase_node rest = phrases_node(store, node.edges[i].rest);
        if (rest.shortest < node.shortest)
            node.shortest = rest.shortest + 1;
        if (rest.longest >= node.longest)
            node.longest = rest.longest + 1;
        node.count = node.count + rest.count < count_limit ? node.count + rest.count : count_limit;
    }
    return node;
}

/* The set of the edges that were added since there were `base` pending numbers. */
static phrase_set set_finish(struct phrases *store, int base, bool has_empty)
{
    VECTOR_PUSH(store->arena, &store->pending, has_empty);
    phrase_set set =
        intern_ints(&store->shapes, store->pending.items + base, store->pending.count - base);
    store->pending.count = base;
    if (set == store->nodes.count) {
        struct phrase_node node = node_describe(store, set, has_empty);
        VECTOR_PUSH(store->arena, &store->nodes, node);
    }
    return set;
}

struct phrases *phrases_new(struct arena *arena)
{
    struct phrases *store = ARENA_NEW(arena, struct phrases);
    store->arena = store->shapes.arena = store->questions.arena = arena;
    set_finish(store, 0, false);
    set_finish(store, 0, true);
    return store;
}

phrase_set phrases_of_token(struct phrases *store, symbol_id token)
{
    int base = store->pending.count;
    edge_add(store, token, PHRASES_EMPTY);
    return set_finish(store, base, false);
}

/* A union or an intersection. */
static phrase_set merge_compute(struct phrases *store, struct question question)
{
    bool unites = question.operation == OPERATION_UNITE;
    struct phrase_node left = phrases_node(store, question.left);
    struct phrase_node right = phrases_node(store, question.right);
    int base = store->pending.count;
    phrases_spend(store, left.edge_count + right.edge_count);
    for (int l = 0, r = 0; l < left.edge_count || r < right.edge_count;) {
        symbol_id token = l < left.edge_count ? left.edges[l].token : LIMIT_SYMBOLS;
        if (r < right.edge_count && (l == left.edge_count || right.edges[r].token < token))
            token = right.edges[r].token;
        bool is_left = l < left.edge_count && left.edges[l].token == token;
        bool is_right = r < right.edge_count && right.edges[r].token == token;
        phrase_set one = is_left ? left.edges[l++].rest : PHRASES_NONE;
        phrase_set other = is_right ? right.edges[r++].rest : PHRASES_NONE;
        edge_add(store, token,
                 unites ? phrases_unite(store, one, other) : phrases_intersect(store, one, other));
    }
    return set_finish(store, base,
                      unites ? left.has_empty || right.has_empty
                             : left.has_empty && right.has_empty);
}

static phrase_set join_compute(struct phrases *store, struct question question)
{
    int k = question.operation - OPERATION_JOIN;
    struct phrase_node left = phrases_node(store, question.left);
    int base = store->pending.count;
    phrases_spend(store, left.edge_count);
    for (int i = 0; i < left.edge_count; i++)
        edge_add(store, left.edges[i].token,
                 phrases_join(store, left.edges[i].rest, question.right, k - 1));
    phrase_set longer = set_finish(store, base, false);
    return left.has_empty ? phrases_unite(store, longer, phrases_cut(store, question.right, k))
                          : longer;
}

static phrase_set answer_find(struct phrases *store, struct question question)
{
    if (!phrases_spend(store, 1))
        return PHRASES_NONE;
    int number = intern_add(&store->questions, &question, sizeof question);
    if (number == store->answers.count) {
        VECTOR_PUSH(store->arena, &store->answers, PHRASES_NONE);
        phrases_spend(store, QUESTION_COST);
        phrase_set answer = question.operation < OPERATION_JOIN ? merge_compute(store, question)
                                                                : join_compute(store, question);
        store->answers.items[number] = answer;
    }
    return store->answers.items[number];
}

phrase_set phrases_unite(struct phrases *store, phrase_set left, phrase_set right)
{
    if (left > right)
        return phrases_unite(store, right, left);
    if (left == right || left == PHRASES_NONE)
        return right;
    return answer_find(store, (struct question){OPERATION_UNITE, left, right});
}

phrase_set phrases_intersect(struct phrases *store, phrase_set left, phrase_set right)
{
    if (left > right)
        return phrases_intersect(store, right, left);
    if (left == right || left == PHRASES_NONE)
        return left;
    return answer_find(store, (struct question){OPERATION_INTERSECT, left, right});
}

/* By halves, as adding them one by one would cost the square of their number. */
phrase_set phrases_unite_all(struct phrases *store, const phrase_set *sets, int count,
                             phrase_set *shared)
{
    if (count <= 1)
        return count == 1 ? sets[0] : PHRASES_NONE;
    phrase_set left = phrases_unite_all(store, sets, count / 2, shared);
    phrase_set right = phrases_unite_all(store, sets + count / 2, count - count / 2, shared);
    if (shared)
        *shared = phrases_unite(store, *shared, phrases_intersect(store, left, right));
    return phrases_unite(store, left, right);
}

phrase_set phrases_join(struct phrases *store, phrase_set left, phrase_set right, int k)
{
    if (left == PHRASES_NONE || k == 0)
        return left == PHRASES_NONE ? PHRASES_NONE : PHRASES_EMPTY;
    struct phrase_node node = phrases_node(store, left);
    if (node.shortest >= k)
        right = PHRASES_EMPTY;
    if (right == PHRASES_EMPTY && node.longest <= k)
        return left;
    if (left == PHRASES_EMPTY)
        return phrases_cut(store, right, k);
    return answer_find(store, (struct question){OPERATION_JOIN + k, left, right});
}

phrase_set phrases_after(const struct phrases *store, phrase_set set, symbol_id token)
{
    struct phrase_node node = phrases_node(store, set);
    int low = 0;
    int high = node.edge_count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (node.edges[middle].token < token)
            low = middle + 1;
        else
            high = middle;
    }
    return low < node.edge_count && node.edges[low].token == token ? node.edges[low].rest
                                                                   : PHRASES_NONE;
}

bool phrases_have(const struct phrases *store, phrase_set set, struct phrase phrase)
{
    for (int i = 0; i < phrase.length; i++)
        set = phrases_after(store, set, phrase.tokens[i]);
    return phrases_node(store, set).has_empty;
}

struct phrase phrases_at(const struct phrases *store, phrase_set set, int64_t index)
{
    struct phrase phrase = {0};
    for (struct phrase_node node = phrases_node(store, set); index >= node.has_empty;) {
        const struct phrase_edge *edge = node.edges;
        for (index -= node.has_empty; index >= phrases_node(store, edge->rest).count; edge++)
            index -= phrases_node(store, edge->rest).count;
        phrase.tokens[phrase.length++] = edge->token;
        node = phrases_node(store, edge->rest);
    }
    return phrase;
}

struct phrase phrases_shortest(const struct phrases *store, phrase_set set)
{
    struct phrase phrase = {0};
    for (struct phrase_node node = phrases_node(store, set); !node.has_empty;) {
        const struct phrase_edge *edge = node.edges;
        while (phrases_node(store, edge->rest).shortest >= node.shortest)
            edge++;
        phrase.tokens[phrase.length++] = edge->token;
        node = phrases_node(store, edge->rest);
    }
    return phrase;
}

const char *phrase_display(struct arena *arena, const struct grammar *grammar, struct phrase phrase)
{
    struct text text = {.arena = arena};
    for (int i = 0; i < phrase.length; i++)
        text_format(&text, "%s%s", i > 0 ? " " : "",
                    word_display(arena, grammar, phrase.tokens[i]));
    return phrase.length > 0 ? text_string(&text) : "%empty";
}
