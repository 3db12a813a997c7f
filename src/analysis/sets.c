/* Each set is found in time linear in the grammar, with no rounds: nullable by counting down, and
 * FIRST and FOLLOW by seeding each symbol's set and spreading it along an "includes" graph. */
#include "analysis/sets.h"

#include "analysis/pool.h"
#include "grammar/markers.h"

static void nullable_compute(struct arena *scratch, const struct grammar *grammar, bool *nullable)
{
    /* By rule: its symbols not yet known to be nullable. By symbol: a rule for each use of it. */
    int *pending = ARENA_ARRAY(scratch, int, grammar->rule_count);
    int_vector *uses = ARENA_ARRAY(scratch, int_vector, grammar->symbol_count);
    int_vector empty_rules = {0};
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->is_useless)
            continue;
        pending[id] = rule->length;
        for (int i = 0; i < rule->length; i++)
            VECTOR_PUSH(scratch, &uses[rule->rhs[i]], id);
        if (rule->length == 0)
            VECTOR_PUSH(scratch, &empty_rules, id);
    }

    for (int next = 0; next < empty_rules.count; next++) {
        symbol_id symbol = grammar->rules[empty_rules.items[next]].lhs;
        if (nullable[symbol])
            continue;
        nullable[symbol] = true;
        for (int i = 0; i < uses[symbol].count; i++)
            if (--pending[uses[symbol].items[i]] == 0)
                VECTOR_PUSH(scratch, &empty_rules, uses[symbol].items[i]);
    }
}

int sets_corner_count(const struct sets *sets, const struct rule *rule)
{
    for (int i = 0; i < rule->length; i++)
        if (!sets->nullable[rule->rhs[i]])
            return i + 1;
    return rule->length;
}

struct graph sets_corner_graph(struct arena *arena, const struct grammar *grammar,
                               const struct sets *sets)
{
    struct graph corners = graph_new(arena, grammar->symbol_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        int count = rule->is_useless ? 0 : sets_corner_count(sets, rule);
        for (int i = 0; i < count; i++)
            graph_add_edge(&corners, rule->lhs, rule->rhs[i]);
    }
    return corners;
}

rule_id left_recursion_find(const struct grammar *grammar, const struct sets *sets)
{
    struct arena scratch = {0};
    struct graph corners = sets_corner_graph(&scratch, grammar, sets);
    struct components components = graph_components(&corners);
    rule_id found = NO_RULE;
    for (rule_id id = 0; found == NO_RULE && id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        for (int i = rule->is_useless ? 0 : sets_corner_count(sets, rule); i > 0; i--)
            if (components.of[rule->rhs[i - 1]] == components.of[rule->lhs])
                found = id;
    }
    arena_free(&scratch);
    return found;
}

static const set_id *first_compute(struct pool *pool, const struct grammar *grammar,
                                   const struct sets *sets)
{
    set_id *first = ARENA_ARRAY(pool->scratch, set_id, grammar->symbol_count);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        first[token] = set_of_token(token);
    struct graph corners = sets_corner_graph(pool->scratch, grammar, sets);
    pool_propagate(pool, &corners, first);
    return first;
}

/* In `A: x B y`, FOLLOW(B) has FIRST(y), and includes FOLLOW(A) if y is nullable. */
static const set_id *follow_compute(struct pool *pool, const struct grammar *grammar,
                                    const bool *nullable, const set_id *first)
{
    struct graph includes = graph_new(pool->scratch, grammar->symbol_count);
    int_vector *rests = ARENA_ARRAY(pool->scratch, int_vector, grammar->symbol_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->is_useless)
            continue;
        set_id rest_first = SET_EMPTY;
        bool rest_is_nullable = true;
        for (int i = rule->length - 1; i >= 0; i--) {
            symbol_id symbol = rule->rhs[i];
            VECTOR_PUSH(pool->scratch, &rests[symbol], rest_first);
            if (rest_is_nullable)
                graph_add_edge(&includes, symbol, rule->lhs);
            rest_is_nullable &= nullable[symbol];
            pool_add(pool, first[symbol]);
            pool_add(pool, nullable[symbol] ? rest_first : SET_EMPTY);
            rest_first = pool_unite(pool);
        }
    }
    set_id *follow = ARENA_ARRAY(pool->scratch, set_id, grammar->symbol_count);
    for (symbol_id symbol = 0; symbol < grammar->symbol_count; symbol++) {
        for (int i = 0; i < rests[symbol].count; i++)
            pool_add(pool, rests[symbol].items[i]);
        follow[symbol] = pool_unite(pool);
    }
    pool_propagate(pool, &includes, follow);
    return follow;
}

static const set_id *select_compute(struct pool *pool, const struct grammar *grammar,
                                    const bool *nullable, const set_id *first, const set_id *follow)
{
    set_id *select = ARENA_ARRAY(pool->scratch, set_id, grammar->rule_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->is_useless)
            continue;
        bool is_nullable = true;
        for (int i = 0; is_nullable && i < rule->length; i++) {
            pool_add(pool, first[rule->rhs[i]]);
            is_nullable = nullable[rule->rhs[i]];
        }
        if (is_nullable)
            pool_add(pool, follow[rule->lhs]);
        select[id] = pool_unite(pool);
    }
    return select;
}

/* Only a rule's first symbol can have a guard that is asked before all else. */
static const struct sets *unguarded_compute(struct arena *arena, struct arena *scratch,
                                            const struct grammar *grammar, const struct sets *all)
{
    struct bitset *first = bitset_array(arena, grammar->symbol_count, grammar->token_count);
    struct bitset *is_nullable = bitset_array(scratch, grammar->symbol_count, 1);
    struct graph starts = graph_new(scratch, grammar->symbol_count);
    struct graph vanishes = graph_new(scratch, grammar->symbol_count);
    struct bitset *rests = bitset_array(scratch, grammar->rule_count, grammar->token_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->is_useless || rule_is_marker(grammar, id))
            continue;
        if (rule->length == 0) {
            bitset_add(is_nullable[rule->lhs], 0);
            continue;
        }
        graph_add_edge(&starts, rule->lhs, rule->rhs[0]);
        if (sets_add_first(all, rule->rhs + 1, rule->length - 1, rests[id]))
            graph_add_edge(&vanishes, rule->lhs, rule->rhs[0]);
    }
    graph_propagate(&vanishes, is_nullable);

    struct sets *sets = ARENA_NEW(arena, struct sets);
    *sets =
        (struct sets){.nullable = ARENA_ARRAY(arena, bool, grammar->symbol_count), .first = first};
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        sets->nullable[id] = bitset_has(is_nullable[id], 0);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        bitset_add(first[token], token);
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (grammar->rules[id].length > 0 && sets->nullable[grammar->rules[id].rhs[0]])
            bitset_unite(first[grammar->rules[id].lhs], rests[id]);
    graph_propagate(&starts, first);
    return sets;
}

const struct sets *sets_compute(struct arena *arena, const struct grammar *grammar)
{
    struct sets *sets = ARENA_NEW(arena, struct sets);
    sets->nullable = ARENA_ARRAY(arena, bool, grammar->symbol_count);

    struct arena scratch = {0};
    struct pool pool = pool_new(arena, &scratch, grammar->token_count);
    nullable_compute(&scratch, grammar, sets->nullable);
    const set_id *first = first_compute(&pool, grammar, sets);
    const set_id *follow = follow_compute(&pool, grammar, sets->nullable, first);
    const set_id *select = select_compute(&pool, grammar, sets->nullable, first, follow);
    sets->first = pool_list(arena, &pool, first, grammar->symbol_count);
    sets->follow = pool_list(arena, &pool, follow, grammar->symbol_count);
    sets->select = pool_list(arena, &pool, select, grammar->rule_count);
    sets->unguarded = sets;
    sets->conflicting = sets->select;
    if (grammar->unmarked) {
        sets->unguarded = unguarded_compute(arena, &scratch, grammar, sets);
        sets->conflicting = bitset_array(arena, grammar->rule_count, grammar->token_count);
    }
    for (rule_id id = 0; grammar->unmarked && id < grammar->rule_count; id++)
        if (!grammar->rules[id].is_useless &&
            sets_add_conflicting(sets, grammar, id, sets->conflicting[id]))
            bitset_unite(sets->conflicting[id], sets->follow[grammar->rules[id].lhs]);
    arena_free(&scratch);
    return sets;
}

bool sets_add_first(const struct sets *sets, const symbol_id *symbols, int length,
                    struct bitset set)
{
    for (int i = 0; i < length; i++) {
        bitset_unite(set, sets->first[symbols[i]]);
        if (!sets->nullable[symbols[i]])
            return false;
    }
    return true;
}

bool sets_add_conflicting(const struct sets *sets, const struct grammar *grammar, rule_id id,
                          struct bitset set)
{
    const struct rule *rule = &grammar->rules[id];
    if (rule->length == 0)
        return true;
    return (symbol_is_marker(grammar, rule->rhs[0]) ||
            sets_add_first(sets->unguarded, rule->rhs, 1, set)) &&
           sets_add_first(sets, rule->rhs + 1, rule->length - 1, set);
}
