/* Left factoring. Alternatives that start alike become their common start and a new nonterminal for
 * the rest. Where two start differently but with the same token, putting in the rules of a leading
 * nonterminal may bring a common start to light; that is kept only if it ends in an LL(1) grammar.
 */
#include "workbench/rewrite/sketch.h"

#include "workbench/show/classes.h"

/* Substitution stops after so many rounds, or at so many times the size, plus an allowance. */
enum { ROUND_LIMIT = 32, GROWTH_LIMIT = 8, GROWTH_ALLOWANCE = 2000 };

struct factorer {
    struct sketch *sketch;
    struct intern remainders; /* each a list of sides that has been given a nonterminal */
    int_vector owners;        /* by remainder */
};

/* The different sides, by their first symbols. */
typedef VECTOR(side_vector) group_vector;

static group_vector groups_find(struct arena *arena, side_vector sides)
{
    struct intern seen = {.arena = arena};
    struct intern firsts = {.arena = arena};
    group_vector groups = {ARENA_ARRAY(arena, side_vector, sides.count), 0, sides.count};
    for (int i = 0; i < sides.count; i++) {
        struct side side = sides.items[i];
        int known = seen.keys.count;
        if (intern_ints(&seen, side.symbols, side.length) < known)
            continue;
        symbol_id first = side_first(side);
        int number = intern_ints(&firsts, &first, 1);
        groups.count = firsts.keys.count;
        VECTOR_PUSH(arena, &groups.items[number], side);
    }
    return groups;
}

static int prefix_length(side_vector group)
{
    struct side first = group.items[0];
    int length = first.length;
    for (int i = 1; i < group.count; i++) {
        int shared = 0;
        while (shared < length && shared < group.items[i].length &&
               group.items[i].symbols[shared] == first.symbols[shared])
            shared++;
        length = shared;
    }
    return length;
}

/* The same remainders get the same nonterminal, which lets substitution into a list end. */
static symbol_id remainder_for(struct factorer *factorer, struct arena *scratch, symbol_id parent,
                               side_vector group, int length)
{
    struct sketch *sketch = factorer->sketch;
    int_vector key = {0};
    for (int i = 0; i < group.count; i++) {
        for (int at = length; at < group.items[i].length; at++)
            VECTOR_PUSH(scratch, &key, group.items[i].symbols[at]);
        VECTOR_PUSH(scratch, &key, NO_SYMBOL);
    }
    int number = intern_ints(&factorer->remainders, key.items, key.count);
    while (factorer->owners.count <= number)
        VECTOR_PUSH(sketch->arena, &factorer->owners, NO_SYMBOL);
    symbol_id *owner = &factorer->owners.items[number];
    if (*owner != NO_SYMBOL && sketch->symbols.items[*owner].sides.count > 0)
        return *owner;

    *owner = sketch_invent(sketch, parent, "_rest");
    for (int i = 0; i < group.count; i++)
        sketch_add(sketch, *owner, NO_SYMBOL, side_trim(group.items[i], length, 0), NO_SYMBOL);
    return *owner;
}

static void symbol_factor(struct factorer *factorer, symbol_id symbol)
{
    struct sketch *sketch = factorer->sketch;
    struct arena scratch = {0};
    group_vector groups = groups_find(&scratch, sketch->symbols.items[symbol].sides);
    if (groups.count < sketch->symbols.items[symbol].sides.count) {
        sketch_take(sketch, symbol);
        for (int g = 0; g < groups.count; g++) {
            side_vector group = groups.items[g];
            int length = prefix_length(group);
            symbol_id rest = group.count == 1
                                 ? NO_SYMBOL
                                 : remainder_for(factorer, &scratch, symbol, group, length);
            sketch_add(sketch, symbol, NO_SYMBOL, (struct side){group.items[0].symbols, length},
                       rest);
        }
    }
    arena_free(&scratch);
}

static void all_factor(struct factorer *factorer)
{
    const struct sketch *sketch = factorer->sketch;
    for (symbol_id symbol = 0; symbol < sketch->symbols.count && sketch->room >= 0; symbol++)
        if (sketch->symbols.items[symbol].sides.count > 1)
            symbol_factor(factorer, symbol);
}

struct substituter {
    const struct grammar *grammar; /* the sketch as the round began */
    const struct sets *sets;
    const int *heights; /* by symbol: above those that it can begin with */
    struct bitset taken;
    struct bitset conflicting;
    struct bitset first;
};

static struct bitset rule_first(const struct substituter *substituter, rule_id id)
{
    const struct rule *rule = &substituter->grammar->rules[id];
    bitset_clear(substituter->first);
    sets_add_first(substituter->sets, rule->rhs, rule->length, substituter->first);
    return substituter->first;
}

/* Of the rules that share a first token with another, the one that starts with the highest
 * nonterminal, since that may lead to the other's start. NO_RULE if there is none. */
static rule_id host_choose(const struct substituter *substituter, const int_vector *rules)
{
    bitset_clear(substituter->taken);
    bitset_clear(substituter->conflicting);
    for (int i = 0; i < rules->count; i++) {
        BITSET_EACH (token, substituter->sets->select[rules->items[i]])
            bitset_add(bitset_has(substituter->taken, token) ? substituter->conflicting
                                                             : substituter->taken,
                       token);
    }
    const struct rule *all = substituter->grammar->rules;
    rule_id host = NO_RULE;
    for (int i = 0; i < rules->count; i++) {
        rule_id id = rules->items[i];
        if (!bitset_overlaps(rule_first(substituter, id), substituter->conflicting) ||
            symbol_is_token(substituter->grammar, all[id].rhs[0]))
            continue;
        if (host == NO_RULE ||
            substituter->heights[all[id].rhs[0]] > substituter->heights[all[host].rhs[0]])
            host = id;
    }
    return host;
}

static void host_expand(struct sketch *sketch, const struct grammar *grammar,
                        const struct rule *host)
{
    const int_vector *rules = &grammar->symbols[host->rhs[0]].rules;
    for (int i = 0; i < rules->count && sketch->room >= 0; i++) {
        const struct rule *guest = &grammar->rules[rules->items[i]];
        int_vector joined = {0};
        for (int at = 0; at < guest->length + host->length - 1; at++)
            VECTOR_PUSH(sketch->arena, &joined,
                        at < guest->length ? guest->rhs[at] : host->rhs[at - guest->length + 1]);
        sketch_add(sketch, host->lhs, NO_SYMBOL, (struct side){joined.items, joined.count},
                   NO_SYMBOL);
    }
}

/* One substitution in each nonterminal that needs one. Says whether there was any. */
static bool round_substitute(struct sketch *sketch, const struct grammar *grammar,
                             const struct sets *sets)
{
    struct arena *arena = sketch->arena;
    struct graph corners = sets_corner_graph(arena, grammar, sets);
    const struct bitset *work = bitset_array(arena, 3, grammar->token_count);
    const struct substituter substituter = {grammar, sets,    graph_components(&corners).of,
                                            work[0], work[1], work[2]};
    bool has_changed = false;
    for (symbol_id symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
        const int_vector *rules = &grammar->symbols[symbol].rules;
        rule_id host = host_choose(&substituter, rules);
        if (host == NO_RULE)
            continue;
        has_changed = true;
        side_vector sides = sketch_take(sketch, symbol);
        for (int i = 0; i < rules->count; i++) {
            if (rules->items[i] == host)
                host_expand(sketch, grammar, &grammar->rules[host]);
            else
                sketch_add(sketch, symbol, NO_SYMBOL, sides.items[i], NO_SYMBOL);
        }
    }
    return has_changed;
}

static long sketch_size(const struct sketch *sketch)
{
    long size = 0;
    for (symbol_id symbol = 0; symbol < sketch->symbols.count; symbol++)
        for (int i = 0; i < sketch->symbols.items[symbol].sides.count; i++)
            size += sketch->symbols.items[symbol].sides.items[i].length + 2;
    return size;
}

void prefixes_factor(struct sketch *sketch)
{
    struct factorer factorer = {.sketch = sketch, .remainders = {.arena = sketch->arena}};
    all_factor(&factorer);

    struct sketch attempt = sketch_copy(sketch);
    long allowed = GROWTH_LIMIT * sketch_size(sketch) + GROWTH_ALLOWANCE;
    if (attempt.room > allowed)
        attempt.room = allowed;
    factorer.sketch = &attempt;
    for (int round = 0; round <= ROUND_LIMIT && attempt.room >= 0; round++) {
        const struct grammar *grammar = sketch_settle(&attempt);
        const struct sets *sets = sets_compute(attempt.arena, grammar);
        if (!ll1_reason(view_new(attempt.arena, grammar), sets)) {
            *sketch = attempt;
            return;
        }
        if (!round_substitute(&attempt, grammar, sets))
            return;
        all_factor(&factorer);
    }
}
