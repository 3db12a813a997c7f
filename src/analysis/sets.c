/* Each set is found in time linear in the grammar, with no rounds: nullable by counting down, and
 * FIRST and FOLLOW by seeding each symbol's set and spreading it along an "includes" graph. */
#include "analysis/sets.h"

#include "support/graph.h"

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

static void first_compute(struct arena *scratch, const struct grammar *grammar,
                          const struct sets *sets)
{
    for (symbol_id token = 0; token < grammar->token_count; token++)
        bitset_add(sets->first[token], token);
    struct graph corners = sets_corner_graph(scratch, grammar, sets);
    graph_propagate(&corners, sets->first);
}

/* In `A: x B y`, FOLLOW(B) has FIRST(y), and includes FOLLOW(A) if y is nullable. */
static void follow_compute(struct arena *scratch, const struct grammar *grammar,
                           const struct sets *sets)
{
    struct graph includes = graph_new(scratch, grammar->symbol_count);
    struct bitset rest_first = bitset_new(scratch, grammar->token_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->is_useless)
            continue;
        bitset_clear(rest_first);
        bool rest_is_nullable = true;
        for (int i = rule->length - 1; i >= 0; i--) {
            symbol_id symbol = rule->rhs[i];
            bitset_unite(sets->follow[symbol], rest_first);
            if (rest_is_nullable)
                graph_add_edge(&includes, symbol, rule->lhs);
            if (!sets->nullable[symbol]) {
                bitset_clear(rest_first);
                rest_is_nullable = false;
            }
            bitset_unite(rest_first, sets->first[symbol]);
        }
    }
    graph_propagate(&includes, sets->follow);
}

static void select_compute(const struct grammar *grammar, const struct sets *sets)
{
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (!rule->is_useless && sets_add_first(sets, rule->rhs, rule->length, sets->select[id]))
            bitset_unite(sets->select[id], sets->follow[rule->lhs]);
    }
}

const struct sets *sets_compute(struct arena *arena, const struct grammar *grammar)
{
    struct sets *sets = ARENA_NEW(arena, struct sets);
    sets->nullable = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    sets->first = bitset_array(arena, grammar->symbol_count, grammar->token_count);
    sets->follow = bitset_array(arena, grammar->symbol_count, grammar->token_count);
    sets->select = bitset_array(arena, grammar->rule_count, grammar->token_count);

    struct arena scratch = {0};
    nullable_compute(&scratch, grammar, sets->nullable);
    first_compute(&scratch, grammar, sets);
    follow_compute(&scratch, grammar, sets);
    select_compute(grammar, sets);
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
