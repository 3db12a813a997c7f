/* Both fixed points sweep over the nonterminals until nothing changes. Unless the rounds are to be
 * shown, a sweep takes each nonterminal after those that its set is mostly made from, so about k
 * sweeps do. */
#include "analysis/ksets.h"

struct solver {
    struct lookahead *lookahead;
    struct arena scratch;
    struct ksets *ksets;
    struct kset_rounds *rounds; /* or null */
    int_vector parts;           /* of the set in hand */
};

/* A place where a nonterminal stands in a rule. */
struct use {
    symbol_id lhs;
    phrase_set rest; /* FIRST_k of what stands after it */
};

typedef VECTOR(struct use) use_vector;

struct lookahead *lookahead_new(struct arena *arena, const struct grammar *grammar,
                                const struct sets *sets)
{
    struct lookahead lookahead = {arena, grammar, sets, phrases_new(arena), {0}};
    return arena_copy(arena, &lookahead, 1, sizeof lookahead);
}

phrase_set ksets_first_of(struct lookahead *lookahead, const struct ksets *ksets,
                          const symbol_id *symbols, int length, int k)
{
    struct phrases *store = lookahead->store;
    phrase_set set = PHRASES_EMPTY;
    for (int i = 0; i < length && phrases_node(store, set).shortest < k; i++)
        set = phrases_join(store, set, ksets->first[symbols[i]], k);
    return set;
}

static void round_note(struct solver *solver, round_vector *rounds, const phrase_set *sets)
{
    struct lookahead *lookahead = solver->lookahead;
    size_t count = (size_t)lookahead->grammar->symbol_count;
    VECTOR_PUSH(lookahead->arena, rounds, arena_copy(lookahead->arena, sets, count, sizeof *sets));
}

/* Adds the parts to the set, and says whether it grew. */
static bool parts_add(struct solver *solver, phrase_set *set)
{
    struct phrases *store = solver->lookahead->store;
    phrase_set old = *set;
    phrases_spend(store, solver->parts.count);
    *set = phrases_unite(store, old,
                         phrases_unite_all(store, solver->parts.items, solver->parts.count, NULL));
    solver->parts.count = 0;
    return *set != old;
}

static bool first_grow(struct solver *solver, symbol_id symbol)
{
    const struct grammar *grammar = solver->lookahead->grammar;
    const int_vector *rules = &grammar->symbols[symbol].rules;
    for (int i = 0; i < rules->count; i++) {
        const struct rule *rule = &grammar->rules[rules->items[i]];
        VECTOR_PUSH(&solver->scratch, &solver->parts,
                    ksets_first_of(solver->lookahead, solver->ksets, rule->rhs, rule->length,
                                   solver->ksets->k));
    }
    return parts_add(solver, &solver->ksets->first[symbol]);
}

static void first_solve(struct solver *solver)
{
    struct lookahead *lookahead = solver->lookahead;
    const struct grammar *grammar = lookahead->grammar;
    phrase_set *first = solver->ksets->first;
    for (symbol_id symbol = 0; symbol < grammar->symbol_count; symbol++)
        if (symbol_is_token(grammar, symbol))
            first[symbol] = phrases_of_token(lookahead->store, symbol);
        else if (lookahead->sets->nullable[symbol])
            first[symbol] = PHRASES_EMPTY;

    struct graph corners = sets_corner_graph(&solver->scratch, grammar, lookahead->sets);
    const int *order = graph_components(&corners).order;
    for (bool grew = true; phrases_spend(lookahead->store, grammar->symbol_count);) {
        if (solver->rounds)
            round_note(solver, &solver->rounds->first, first);
        if (!grew)
            break;
        grew = false;
        /* `$accept` comes last, or it would lag behind and take a round of its own. */
        for (int i = 0; i < grammar->symbol_count; i++) {
            symbol_id written = (grammar->token_count + 1 + i) % grammar->symbol_count;
            grew |= first_grow(solver, solver->rounds ? written : order[i]);
        }
    }
}

/* The uses of each nonterminal. `includes` gets an edge to the left side of each rule it ends. */
static use_vector *uses_find(struct solver *solver, struct graph *includes)
{
    const struct grammar *grammar = solver->lookahead->grammar;
    struct phrases *store = solver->lookahead->store;
    use_vector *uses = ARENA_ARRAY(&solver->scratch, use_vector, grammar->symbol_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        struct use use = {rule->lhs, PHRASES_EMPTY};
        for (int i = rule->is_useless ? -1 : rule->length - 1; i >= 0; i--) {
            symbol_id symbol = rule->rhs[i];
            if (!symbol_is_token(grammar, symbol)) {
                VECTOR_PUSH(&solver->scratch, &uses[symbol], use);
                if (phrases_node(store, use.rest).has_empty)
                    graph_add_edge(includes, symbol, rule->lhs);
            }
            use.rest =
                phrases_join(store, solver->ksets->first[symbol], use.rest, solver->ksets->k);
        }
    }
    return uses;
}

static bool follow_grow(struct solver *solver, symbol_id symbol, const use_vector *uses)
{
    phrase_set *follow = solver->ksets->follow;
    for (const struct use *use = uses[symbol].items; solver->parts.count < uses[symbol].count;
         use++)
        VECTOR_PUSH(
            &solver->scratch, &solver->parts,
            phrases_join(solver->lookahead->store, use->rest, follow[use->lhs], solver->ksets->k));
    return parts_add(solver, &follow[symbol]);
}

static void follow_solve(struct solver *solver)
{
    const struct grammar *grammar = solver->lookahead->grammar;
    struct graph includes = graph_new(&solver->scratch, grammar->symbol_count);
    const use_vector *uses = uses_find(solver, &includes);
    const int *order = graph_components(&includes).order;
    solver->ksets->follow[grammar->rules[RULE_ACCEPT].lhs] = PHRASES_EMPTY;
    for (bool grew = true; phrases_spend(solver->lookahead->store, grammar->symbol_count);) {
        if (solver->rounds)
            round_note(solver, &solver->rounds->follow, solver->ksets->follow);
        if (!grew)
            break;
        grew = false;
        for (int i = 0; i < grammar->symbol_count; i++)
            grew |= follow_grow(solver, solver->rounds ? i : order[i], uses);
    }
}

static const struct ksets *ksets_solve(struct lookahead *lookahead, int k,
                                       struct kset_rounds *rounds)
{
    const struct grammar *grammar = lookahead->grammar;
    struct ksets *ksets = ARENA_NEW(lookahead->arena, struct ksets);
    ksets->k = k;
    ksets->first = ARENA_ARRAY(lookahead->arena, phrase_set, grammar->symbol_count);
    ksets->follow = ARENA_ARRAY(lookahead->arena, phrase_set, grammar->symbol_count);
    ksets->select = ARENA_ARRAY(lookahead->arena, phrase_set, grammar->rule_count);

    struct solver solver = {.lookahead = lookahead, .ksets = ksets, .rounds = rounds};
    first_solve(&solver);
    follow_solve(&solver);
    arena_free(&solver.scratch);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (!rule->is_useless)
            ksets->select[id] = phrases_join(
                lookahead->store, ksets_first_of(lookahead, ksets, rule->rhs, rule->length, k),
                ksets->follow[rule->lhs], k);
    }
    return phrases_are_spent(lookahead->store) ? NULL : ksets;
}

const struct ksets *ksets_compute(struct lookahead *lookahead, int k)
{
    if (!lookahead->by_k[k])
        lookahead->by_k[k] = ksets_solve(lookahead, k, NULL);
    return lookahead->by_k[k];
}

const struct kset_rounds *ksets_rounds(struct lookahead *lookahead, int k)
{
    struct kset_rounds *rounds = ARENA_NEW(lookahead->arena, struct kset_rounds);
    return ksets_solve(lookahead, k, rounds) ? rounds : NULL;
}
