/* A grammar is LL(1) if no nonterminal can begin with itself, and one token tells the alternatives
 * of each apart. Left recursion makes alternatives start alike as a matter of course, so it is
 * reported once for each knot of nonterminals, and its rules are left out of the second test. */
#include "analysis/ll1.h"

#include "grammar/markers.h"
#include "support/text.h"

enum { SHOWN_TOKEN_LIMIT = 6, SHOWN_STEP_LIMIT = 8, NO_CORNER = -1 };

struct checker {
    struct arena *arena;
    const struct grammar *grammar;
    const struct sets *sets;
    struct diagnostics *diagnostics;
    const char *class; /* what the grammar is said not to be */
    struct ll1_witness witness;
    struct components components; /* of the left-corner graph */
    struct bitset first;          /* of the rule in hand */
    struct bitset taken;          /* by the alternatives before it */
    struct bitset shared;
    rule_id *owner; /* by token in `taken`: the first alternative that starts with it */
};

/* The symbol at `index` of a rule, with only nullable ones before it. */
struct corner {
    rule_id rule;
    int index;
};

typedef VECTOR(struct corner) corner_vector;

static const char *rule_text(const struct checker *checker, rule_id rule)
{
    return rule_display(checker->arena, checker->grammar, rule, NO_DOT);
}

static const char *lhs_name(const struct checker *checker, rule_id rule)
{
    return symbol_display(checker->grammar, checker->grammar->rules[rule].lhs);
}

/* `'a'`, `'a' or 'b'`, `'a', 'b' or 3 more`. */
static const char *tokens_text(const struct checker *checker, struct bitset tokens)
{
    struct text text = {.arena = checker->arena};
    int count = bitset_count(tokens);
    int shown = 0;
    BITSET_EACH (token, tokens) {
        if (shown == SHOWN_TOKEN_LIMIT - 1 && count > SHOWN_TOKEN_LIMIT) {
            text_format(&text, " or %d more", count - shown);
            break;
        }
        if (shown++ > 0)
            text_add(&text, shown == count ? " or " : ", ");
        text_add(&text, token_display(checker->grammar, token));
    }
    return text_string(&text);
}

static bool witness_ask(const struct checker *checker, struct ll1_conflict conflict)
{
    return checker->witness.ask && checker->witness.ask(checker->witness.context, conflict);
}

/* The rule's first corner at `from` or after that leads back to its left side, or NO_CORNER. */
static int recursive_corner(const struct checker *checker, rule_id id, int from)
{
    const struct rule *rule = &checker->grammar->rules[id];
    const int *component = checker->components.of;
    for (int i = from; i < rule->length; i++) {
        if (i > 0 && !checker->sets->nullable[rule->rhs[i - 1]])
            break;
        if (component[rule->rhs[i]] == component[rule->lhs])
            return i;
    }
    return NO_CORNER;
}

/* A shortest way from the corner back to its rule's left side, last step first. `reached_by` is
 * indexed by symbol; a search stays in its component, so all can share it. */
static corner_vector cycle_find(const struct checker *checker, struct corner start,
                                struct corner *reached_by)
{
    const struct grammar *grammar = checker->grammar;
    symbol_id goal = grammar->rules[start.rule].lhs;
    symbol_id origin = grammar->rules[start.rule].rhs[start.index];
    int_vector queue = {0};
    VECTOR_PUSH(checker->arena, &queue, origin);
    reached_by[origin] = start;
    for (int next = 0; next < queue.count; next++) {
        const int_vector *rules = &grammar->symbols[queue.items[next]].rules;
        for (int i = 0; i < rules->count; i++) {
            rule_id rule = rules->items[i];
            for (int at = recursive_corner(checker, rule, 0); at != NO_CORNER;
                 at = recursive_corner(checker, rule, at + 1)) {
                symbol_id symbol = grammar->rules[rule].rhs[at];
                if (reached_by[symbol].rule != NO_RULE)
                    continue;
                reached_by[symbol] = (struct corner){rule, at};
                VECTOR_PUSH(checker->arena, &queue, symbol);
            }
        }
    }

    corner_vector cycle = {0};
    symbol_id symbol = goal;
    do {
        VECTOR_PUSH(checker->arena, &cycle, reached_by[symbol]);
        symbol = grammar->rules[reached_by[symbol].rule].lhs;
    } while (symbol != goal);
    return cycle;
}

static void step_note(const struct checker *checker, struct corner step)
{
    const struct rule *rule = &checker->grammar->rules[step.rule];
    report_note(checker->diagnostics, rule->rhs_ranges[step.index],
                "%s can begin with %s, by rule `%s`%s", lhs_name(checker, step.rule),
                symbol_display(checker->grammar, rule->rhs[step.index]),
                rule_text(checker, step.rule),
                step.index > 0 ? ", as what comes before it can be empty" : "");
}

static bool corner_ends_rule(const struct checker *checker, struct corner corner)
{
    const struct rule *rule = &checker->grammar->rules[corner.rule];
    for (int i = corner.index + 1; i < rule->length; i++)
        if (!checker->sets->nullable[rule->rhs[i]])
            return false;
    return true;
}

/* Two kinds of left recursion are conflicts under every method. Null for the plain kind. */
static const char *recursion_fault(const struct checker *checker, corner_vector cycle)
{
    bool is_hidden = false;
    bool is_circular = true;
    for (int i = 0; i < cycle.count; i++) {
        is_hidden |= cycle.items[i].index > 0;
        is_circular &= corner_ends_rule(checker, cycle.items[i]);
    }
    if (is_circular)
        return "the recursion need not read a token, so the grammar is ambiguous; break the circle";
    return is_hidden
               ? "a recursion after something that can be empty is a conflict under every method"
               : NULL;
}

/* Some step of the cycle has a rival, or the recursion could never end. */
static void recursion_show(const struct checker *checker, corner_vector cycle)
{
    const struct grammar *grammar = checker->grammar;
    for (int step = cycle.count - 1; step >= 0; step--) {
        rule_id rule = cycle.items[step].rule;
        const int_vector *rivals = &grammar->symbols[grammar->rules[rule].lhs].rules;
        for (int i = 0; i < rivals->count; i++) {
            rule_id rival = rivals->items[i];
            bitset_assign(checker->shared, checker->sets->select[rule]);
            bitset_intersect(checker->shared, checker->sets->select[rival]);
            if (rival == rule || bitset_is_empty(checker->shared))
                continue;
            symbol_id token = bitset_next(checker->shared, 0);
            report_note(checker->diagnostics, grammar->rules[rival].range,
                        "so rules `%s` and `%s` are both predicted by %s", rule_text(checker, rule),
                        rule_text(checker, rival), token_display(grammar, token));
            witness_ask(checker, (struct ll1_conflict){{rule, rival}, token, false});
            return;
        }
    }
}

static void recursion_report(const struct checker *checker, corner_vector cycle)
{
    struct corner start = VECTOR_LAST(&cycle);
    report_error(checker->diagnostics, checker->grammar->rules[start.rule].rhs_ranges[start.index],
                 "not %s: rule `%s` is %sleft-recursive", checker->class,
                 rule_text(checker, start.rule), cycle.count > 1 ? "indirectly " : "");
    if (start.index > 0)
        step_note(checker, start);
    for (int i = 1; i < cycle.count && i <= SHOWN_STEP_LIMIT; i++)
        step_note(checker, cycle.items[cycle.count - 1 - i]);

    struct range whole = source_whole(checker->grammar->source);
    if (cycle.count - 1 > SHOWN_STEP_LIMIT)
        report_note(checker->diagnostics, whole, "and so on, through %d rules in all, back to %s",
                    cycle.count, lhs_name(checker, start.rule));
    recursion_show(checker, cycle);
    const char *fault = recursion_fault(checker, cycle);
    if (fault)
        report_note(checker->diagnostics, whole, "%s", fault);
}

/* Returns whether there is no left recursion. */
static bool recursion_check(const struct checker *checker)
{
    const struct grammar *grammar = checker->grammar;
    struct corner *reached_by = ARENA_ARRAY(checker->arena, struct corner, grammar->symbol_count);
    for (symbol_id symbol = 0; symbol < grammar->symbol_count; symbol++)
        reached_by[symbol].rule = NO_RULE;

    bool is_free = true;
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        bool is_reported = reached_by[rule->lhs].rule != NO_RULE;
        int index = rule->is_useless || is_reported ? NO_CORNER : recursive_corner(checker, id, 0);
        if (index == NO_CORNER)
            continue;
        recursion_report(checker, cycle_find(checker, (struct corner){id, index}, reached_by));
        is_free = false;
    }
    return is_free;
}

/* Sets `set` to FIRST of the rule's right side, and says whether that is nullable; both without
 * what guards decide. */
static bool rule_first(const struct checker *checker, rule_id id, struct bitset set)
{
    bitset_clear(set);
    return sets_add_conflicting(checker->sets, checker->grammar, id, set);
}

static void rival_note(const struct checker *checker, rule_id rival)
{
    report_note(checker->diagnostics, checker->grammar->rules[rival].range,
                "the other rule is here");
}

/* The rule in hand starts with a token that is taken. */
static void overlap_report(const struct checker *checker, rule_id rule)
{
    bitset_assign(checker->shared, checker->first);
    bitset_intersect(checker->shared, checker->taken);
    rule_id rival = checker->owner[bitset_next(checker->shared, 0)];
    rule_first(checker, rival, checker->shared);
    bitset_intersect(checker->shared, checker->first);

    report_error(checker->diagnostics, checker->grammar->rules[rule].range,
                 "not LL(1): rules `%s` and `%s` can both start with %s", rule_text(checker, rival),
                 rule_text(checker, rule), tokens_text(checker, checker->shared));
    rival_note(checker, rival);
    symbol_id token = bitset_next(checker->shared, 0);
    if (witness_ask(checker, (struct ll1_conflict){{rival, rule}, token, false}))
        report_note(checker->diagnostics, source_whole(checker->grammar->source),
                    "to be LL(1), only one of the rules may match such input");
}

static void empty_pair_report(const struct checker *checker, rule_id rival, rule_id rule)
{
    const struct grammar *grammar = checker->grammar;
    report_error(checker->diagnostics, grammar->rules[rule].range,
                 "not LL(1): rules `%s` and `%s` can both be empty, before %s",
                 rule_text(checker, rival), rule_text(checker, rule),
                 tokens_text(checker, checker->sets->follow[grammar->rules[rule].lhs]));
    rival_note(checker, rival);
    symbol_id token = bitset_next(checker->sets->follow[grammar->rules[rule].lhs], 0);
    witness_ask(checker, (struct ll1_conflict){{rival, rule}, token, false});
    report_note(checker->diagnostics, source_whole(grammar->source),
                "that makes the grammar ambiguous; let only one of them be empty");
}

/* The dangling else: a token starts one alternative, and may follow the empty one. */
static void dangling_check(const struct checker *checker, const int_vector *rules, rule_id empty)
{
    const struct grammar *grammar = checker->grammar;
    symbol_id lhs = grammar->rules[empty].lhs;
    for (int i = 0; i < rules->count; i++) {
        rule_id rule = rules->items[i];
        rule_first(checker, rule, checker->shared);
        bitset_intersect(checker->shared, checker->sets->follow[lhs]);
        if (rule == empty || bitset_is_empty(checker->shared))
            continue;
        report_warning(checker->diagnostics, WARNING_CONFLICTS_SR, grammar->rules[rule].range,
                       "%s can start rule `%s` and can also follow %s; the rule takes it",
                       tokens_text(checker, checker->shared), rule_text(checker, rule),
                       lhs_name(checker, rule));
        report_note(checker->diagnostics, grammar->rules[empty].range,
                    "so rule `%s` is never chosen there", rule_text(checker, empty));
        witness_ask(checker,
                    (struct ll1_conflict){{rule, empty}, bitset_next(checker->shared, 0), true});
        report_note(checker->diagnostics, source_whole(grammar->source),
                    "if that is meant, say so with %%expect");
    }
}

static void alternatives_check(const struct checker *checker, const int_vector *rules,
                               bool may_warn)
{
    bool is_clear = true;
    rule_id empty = NO_RULE;
    bitset_clear(checker->taken);
    for (int i = 0; i < rules->count; i++) {
        rule_id rule = rules->items[i];
        if (recursive_corner(checker, rule, 0) != NO_CORNER)
            continue;
        bool is_nullable = rule_first(checker, rule, checker->first);
        if (is_nullable && empty != NO_RULE) {
            empty_pair_report(checker, empty, rule);
            is_clear = false;
        } else if (bitset_overlaps(checker->first, checker->taken)) {
            overlap_report(checker, rule);
            is_clear = false;
        }
        if (is_nullable && empty == NO_RULE)
            empty = rule;
        bitset_subtract(checker->first, checker->taken);
        bitset_unite(checker->taken, checker->first);
        BITSET_EACH (token, checker->first)
            checker->owner[token] = rule;
    }
    if (is_clear && may_warn && empty != NO_RULE)
        dangling_check(checker, rules, empty);
}

bool ll1_check(struct arena *arena, const struct grammar *grammar, const struct sets *sets,
               struct diagnostics *diagnostics, struct ll1_witness witness)
{
    int earlier_errors = diagnostics->error_count;
    struct graph corners = sets_corner_graph(arena, grammar, sets);
    const struct checker checker = {
        .arena = arena,
        .grammar = grammar,
        .sets = sets,
        .diagnostics = diagnostics,
        .class = "LL(1)",
        .witness = witness,
        .components = graph_components(&corners),
        .first = bitset_new(arena, grammar->token_count),
        .taken = bitset_new(arena, grammar->token_count),
        .shared = bitset_new(arena, grammar->token_count),
        .owner = ARENA_ARRAY(arena, rule_id, grammar->token_count),
    };
    /* Left recursion swells FOLLOW, so warnings drawn from it would be mere echoes. */
    bool may_warn = recursion_check(&checker) && grammar->shift_reduce.count == NOT_EXPECTED;
    for (symbol_id symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
        rival_groups groups = rules_group(arena, grammar, symbol);
        for (int i = 0; i < groups.count; i++)
            alternatives_check(&checker, &groups.items[i], may_warn);
    }
    return diagnostics->error_count == earlier_errors;
}

void left_recursion_report(struct arena *arena, const struct grammar *grammar,
                           const struct sets *sets, const char *class,
                           struct diagnostics *diagnostics, struct ll1_witness witness)
{
    struct graph corners = sets_corner_graph(arena, grammar, sets);
    recursion_check(&(struct checker){.arena = arena,
                                      .grammar = grammar,
                                      .sets = sets,
                                      .diagnostics = diagnostics,
                                      .class = class,
                                      .witness = witness,
                                      .shared = bitset_new(arena, grammar->token_count),
                                      .components = graph_components(&corners)});
}

static struct ll1_conflict rivals_search(const struct sets *sets, const int_vector *rules,
                                         struct bitset taken)
{
    bitset_clear(taken);
    for (int i = 0; i < rules->count; i++) {
        struct bitset own = sets->conflicting[rules->items[i]];
        if (!bitset_overlaps(taken, own)) {
            bitset_unite(taken, own);
            continue;
        }
        int earlier = 0;
        while (!bitset_overlaps(sets->conflicting[rules->items[earlier]], own))
            earlier++;
        bitset_assign(taken, own);
        bitset_intersect(taken, sets->conflicting[rules->items[earlier]]);
        /* A token of the author's says more than the end of the input. */
        if (bitset_count(taken) > 1)
            bitset_remove(taken, SYMBOL_END);
        return (struct ll1_conflict){
            {rules->items[earlier], rules->items[i]}, bitset_next(taken, 0), false};
    }
    return (struct ll1_conflict){.rules = {NO_RULE}};
}

struct ll1_conflict ll1_conflict_find(const struct grammar *grammar, const struct sets *sets)
{
    struct arena scratch = {0};
    struct bitset taken = bitset_new(&scratch, grammar->token_count);
    struct ll1_conflict conflict = {.rules = {NO_RULE}};
    for (symbol_id id = grammar->token_count;
         id < grammar->symbol_count && conflict.rules[0] == NO_RULE; id++) {
        rival_groups groups = rules_group(&scratch, grammar, id);
        for (int i = 0; i < groups.count && conflict.rules[0] == NO_RULE; i++)
            conflict = rivals_search(sets, &groups.items[i], taken);
    }
    arena_free(&scratch);
    return conflict;
}

bool ll1_holds_by_guards(const struct grammar *grammar, const struct sets *sets)
{
    return grammar_has_guards(grammar) && left_recursion_find(grammar, sets) == NO_RULE &&
           ll1_conflict_find(grammar, sets).rules[0] == NO_RULE;
}

rule_id ll1_predict(const struct grammar *grammar, const struct sets *sets, symbol_id nonterminal,
                    symbol_id token)
{
    const int_vector *rules = &grammar->symbols[nonterminal].rules;
    rule_id followed = NO_RULE;
    for (int i = 0; i < rules->count; i++) {
        rule_id id = rules->items[i];
        if (!bitset_has(sets->select[id], token))
            continue;
        const struct rule *rule = &grammar->rules[id];
        for (int at = sets_corner_count(sets, rule) - 1; at >= 0; at--)
            if (bitset_has(sets->first[rule->rhs[at]], token))
                return id;
        if (followed == NO_RULE)
            followed = id;
    }
    return followed;
}
