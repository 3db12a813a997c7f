/* Sentences by leftmost derivation on a budget. Every pending symbol is owed its shortest length;
 * the tokens to spare are shared out among the symbols of each chosen rule, and what one leaves
 * goes to the next. Choosing rules blindly would seldom get deep into a large grammar, so a
 * derivation may be aimed: it follows the cheapest route from the start symbol to one rule. */
#include "workbench/sample.h"

#include "support/graph.h"
#include "support/intern.h"
#include "support/random.h"

enum { TOO_LONG = SAMPLE_MAX_LENGTH + 1 };
enum { OFF_ROUTE = -1 };

/* The steps of free choice that a derivation gets for each token; cycles and empty rules could use
 * any number. */
enum { STEPS_PER_TOKEN = 64 };

/* The bounds on the length of what a symbol or rule derives, at most TOO_LONG. */
struct extent {
    int shortest;
    int longest; /* TOO_LONG for whatever is recursive */
};

/* A place on the right side of a rule. */
struct place {
    rule_id rule;
    int position;
};

struct pending {
    symbol_id symbol;
    int spare; /* tokens that it may take beyond its shortest length */
    int stage; /* its index in the route, or OFF_ROUTE */
};

struct sampler {
    struct arena *arena;
    const struct grammar *grammar;
    struct random random;

    struct extent *symbols;
    struct extent *rules;
    rule_id *shortest_rule; /* by nonterminal; following these always ends */
    int *context;           /* by symbol: the fewest tokens around it in a sentence */
    struct place *parent;   /* by nonterminal: where it stands in such a sentence */
    int_vector usable;      /* the rules that some sentence uses */

    bool *used;                 /* by rule */
    VECTOR(struct place) route; /* from the rule aimed at, up to a rule of the start symbol */
    VECTOR(struct pending) stack;
};

static int length_add(int left, int right)
{
    return left + right < TOO_LONG ? left + right : TOO_LONG;
}

static struct extent rule_measure(const struct sampler *sampler, rule_id id)
{
    const struct rule *rule = &sampler->grammar->rules[id];
    struct extent sum = {rule->is_useless ? TOO_LONG : 0, 0};
    for (int i = 0; i < rule->length; i++) {
        sum.shortest = length_add(sum.shortest, sampler->symbols[rule->rhs[i]].shortest);
        sum.longest = length_add(sum.longest, sampler->symbols[rule->rhs[i]].longest);
    }
    return sum;
}

static void shortest_compute(struct sampler *sampler)
{
    const struct grammar *grammar = sampler->grammar;
    for (symbol_id symbol = 0; symbol < grammar->symbol_count; symbol++) {
        bool is_word = symbol_is_token(grammar, symbol) && symbol != SYMBOL_ERROR;
        sampler->symbols[symbol] = is_word ? (struct extent){1, 1} : (struct extent){TOO_LONG, 0};
    }
    for (bool changed = true; changed;) {
        changed = false;
        /* Backwards, since most grammars define a symbol after its use. */
        for (rule_id rule = grammar->rule_count - 1; rule > RULE_ACCEPT; rule--) {
            symbol_id lhs = grammar->rules[rule].lhs;
            sampler->rules[rule] = rule_measure(sampler, rule);
            if (sampler->rules[rule].shortest < sampler->symbols[lhs].shortest) {
                sampler->symbols[lhs].shortest = sampler->rules[rule].shortest;
                sampler->shortest_rule[lhs] = rule;
                changed = true;
            }
        }
    }
}

/* The length of the shortest sentence that uses the rule. */
static int rule_cost(const struct sampler *sampler, rule_id rule)
{
    return length_add(sampler->context[sampler->grammar->rules[rule].lhs],
                      sampler->rules[rule].shortest);
}

static void contexts_compute(struct sampler *sampler)
{
    const struct grammar *grammar = sampler->grammar;
    sampler->context[grammar->start] = 0;
    for (bool changed = true; changed;) {
        changed = false;
        for (rule_id id = RULE_ACCEPT + 1; id < grammar->rule_count; id++) {
            const struct rule *rule = &grammar->rules[id];
            int cost = rule_cost(sampler, id);
            for (int i = 0; cost < TOO_LONG && i < rule->length; i++) {
                symbol_id symbol = rule->rhs[i];
                int context = cost - sampler->symbols[symbol].shortest;
                if (context < sampler->context[symbol]) {
                    sampler->context[symbol] = context;
                    sampler->parent[symbol] = (struct place){id, i};
                    changed = true;
                }
            }
        }
    }
    for (rule_id rule = RULE_ACCEPT + 1; rule < grammar->rule_count; rule++)
        if (rule_cost(sampler, rule) < TOO_LONG)
            VECTOR_PUSH(sampler->arena, &sampler->usable, rule);
}

static void longest_compute(struct sampler *sampler)
{
    const struct grammar *grammar = sampler->grammar;
    struct graph uses = graph_new(sampler->arena, grammar->symbol_count);
    for (int i = 0; i < sampler->usable.count; i++) {
        const struct rule *rule = &grammar->rules[sampler->usable.items[i]];
        for (int j = 0; j < rule->length; j++)
            graph_add_edge(&uses, rule->lhs, rule->rhs[j]);
    }
    struct components components = graph_components(&uses);
    for (int i = 0; i < grammar->symbol_count; i++) {
        symbol_id symbol = components.order[i];
        struct extent *extent = &sampler->symbols[symbol];
        const int_vector *rules = &grammar->symbols[symbol].rules;
        if (components.cyclic[components.of[symbol]])
            extent->longest = TOO_LONG;
        for (int j = 0; j < rules->count; j++) {
            struct extent rule = rule_measure(sampler, rules->items[j]);
            if (rule.shortest < TOO_LONG && rule.longest > extent->longest)
                extent->longest = rule.longest;
        }
    }
    for (rule_id rule = RULE_ACCEPT + 1; rule < grammar->rule_count; rule++)
        sampler->rules[rule] = rule_measure(sampler, rule);
}

struct sampler *sampler_new(struct arena *arena, const struct grammar *grammar, uint64_t seed)
{
    struct sampler *sampler = ARENA_NEW(arena, struct sampler);
    *sampler = (struct sampler){
        .arena = arena,
        .grammar = grammar,
        .random = {seed},
        .symbols = ARENA_ARRAY(arena, struct extent, grammar->symbol_count),
        .rules = ARENA_ARRAY(arena, struct extent, grammar->rule_count),
        .shortest_rule = arena_ints(arena, grammar->symbol_count, NO_RULE),
        .context = arena_ints(arena, grammar->symbol_count, TOO_LONG),
        .parent = ARENA_ARRAY(arena, struct place, grammar->symbol_count),
        .used = ARENA_ARRAY(arena, bool, grammar->rule_count),
    };
    shortest_compute(sampler);
    contexts_compute(sampler);
    longest_compute(sampler);
    return sampler;
}

int sampler_shortest(const struct sampler *sampler)
{
    int shortest = sampler->symbols[sampler->grammar->start].shortest;
    return shortest < TOO_LONG ? shortest : SAMPLE_NONE;
}

/* A random rule of the symbol that fits in `room` tokens. It favours those that can fill the room,
 * lest most sentences be tiny, and those not used yet. */
static rule_id rule_choose(struct sampler *sampler, symbol_id symbol, int room)
{
    const int_vector *rules = &sampler->grammar->symbols[symbol].rules;
    rule_id choice = NO_RULE;
    uint64_t total = 0;
    for (int i = 0; i < rules->count; i++) {
        rule_id rule = rules->items[i];
        struct extent extent = sampler->rules[rule];
        if (extent.shortest > room)
            continue;
        uint64_t weight = extent.longest >= room ? 1 + (uint64_t)room : 1;
        if (!sampler->used[rule])
            weight *= 64;
        total += weight;
        if (random_next(&sampler->random) % total < weight)
            choice = rule;
    }
    return choice;
}

static bool symbol_can_grow(const struct sampler *sampler, symbol_id symbol)
{
    return sampler->symbols[symbol].longest > sampler->symbols[symbol].shortest;
}

/* The share of the first of `takers`. It is often nothing, or long lists would be rare. */
static int share_draw(struct sampler *sampler, int spare, int takers)
{
    if (takers == 1)
        return spare;
    if (random_chance(&sampler->random, 25))
        return 0;
    return random_between(&sampler->random, 0, 2 * spare / takers);
}

/* Makes the rule's symbols pending, and shares `spare` among them. Returns what none could take. */
static int rule_expand(struct sampler *sampler, rule_id id, int spare, int stage)
{
    const struct rule *rule = &sampler->grammar->rules[id];
    int takers = 0;
    for (int i = 0; i < rule->length; i++)
        takers += symbol_can_grow(sampler, rule->rhs[i]);
    for (int i = rule->length - 1; i >= 0; i--) {
        struct pending pending = {rule->rhs[i], 0, OFF_ROUTE};
        if (stage > 0 && sampler->route.items[stage].position == i)
            pending.stage = stage - 1;
        if (takers > 0 && symbol_can_grow(sampler, pending.symbol)) {
            pending.spare = share_draw(sampler, spare, takers);
            spare -= pending.spare;
            takers--;
        }
        VECTOR_PUSH(sampler->arena, &sampler->stack, pending);
    }
    sampler->used[id] = true;
    return spare;
}

static void route_find(struct sampler *sampler, rule_id aim)
{
    sampler->route.count = 0;
    for (struct place place = {aim, 0}; place.rule != NO_RULE;) {
        VECTOR_PUSH(sampler->arena, &sampler->route, place);
        symbol_id lhs = sampler->grammar->rules[place.rule].lhs;
        place = lhs == sampler->grammar->start ? (struct place){NO_RULE, 0} : sampler->parent[lhs];
    }
}

/* Derives a sentence that uses `aim`, unless that is NO_RULE, and is at most `spare` tokens longer
 * than the shortest such. */
static void sentence_derive(struct sampler *sampler, rule_id aim, int spare, int_vector *sentence)
{
    const struct grammar *grammar = sampler->grammar;
    int steps = STEPS_PER_TOKEN * (spare + 4);
    route_find(sampler, aim);
    sentence->count = 0;
    VECTOR_PUSH(sampler->arena, &sampler->stack,
                (struct pending){grammar->start, 0, sampler->route.count - 1});
    while (sampler->stack.count > 0) {
        struct pending next = sampler->stack.items[--sampler->stack.count];
        int shortest = sampler->symbols[next.symbol].shortest;
        spare += next.spare;
        if (symbol_is_token(grammar, next.symbol)) {
            VECTOR_PUSH(sampler->arena, sentence, next.symbol);
        } else if (next.stage != OFF_ROUTE) {
            spare = rule_expand(sampler, sampler->route.items[next.stage].rule, spare, next.stage);
        } else if (steps > 0) {
            steps--;
            rule_id rule = rule_choose(sampler, next.symbol, shortest + spare);
            spare -= sampler->rules[rule].shortest - shortest;
            spare = rule_expand(sampler, rule, spare, OFF_ROUTE);
        } else if (shortest > 0) { /* deriving nothing may take exponentially many steps */
            rule_expand(sampler, sampler->shortest_rule[next.symbol], 0, OFF_ROUTE);
        }
    }
}

static int length_limit(int max_length)
{
    return max_length < SAMPLE_MAX_LENGTH ? max_length : SAMPLE_MAX_LENGTH;
}

bool sampler_random(struct sampler *sampler, int max_length, int_vector *sentence)
{
    int limit = length_limit(max_length);
    int shortest = sampler->symbols[sampler->grammar->start].shortest;
    if (shortest > limit)
        return false;
    rule_id aim = sampler->usable.items[random_below(&sampler->random, sampler->usable.count)];
    if (rule_cost(sampler, aim) <= limit && random_chance(&sampler->random, 50))
        shortest = rule_cost(sampler, aim);
    else
        aim = NO_RULE;
    sentence_derive(sampler, aim, random_between(&sampler->random, 0, limit - shortest), sentence);
    return true;
}

struct sample_cover sampler_cover(struct sampler *sampler, int max_length)
{
    const struct grammar *grammar = sampler->grammar;
    struct sample_cover cover = {0};
    struct intern seen = {.arena = sampler->arena};
    int limit = length_limit(max_length);
    for (rule_id rule = 0; rule < grammar->rule_count; rule++)
        sampler->used[rule] = false;
    /* Backwards, since the route to a late rule tends to pass through early ones. */
    for (int i = sampler->usable.count - 1; i >= 0; i--) {
        rule_id aim = sampler->usable.items[i];
        if (sampler->used[aim])
            continue;
        int cost = rule_cost(sampler, aim);
        int_vector sentence = {0};
        sentence_derive(sampler, aim, cost < limit ? limit - cost : 0, &sentence);
        /* In an ambiguous grammar, two derivations may give one sentence. */
        const int *tokens = sentence.count > 0 ? sentence.items : &aim;
        if (intern_ints(&seen, tokens, sentence.count) == cover.sentences.count)
            VECTOR_PUSH(sampler->arena, &cover.sentences, sentence);
    }
    for (rule_id rule = RULE_ACCEPT + 1; rule < grammar->rule_count; rule++)
        if (!sampler->used[rule] && !grammar->rules[rule].is_useless)
            VECTOR_PUSH(sampler->arena, &cover.missed, rule);
    return cover;
}
