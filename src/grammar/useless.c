/* A nonterminal is productive if it derives a string of tokens, and useful if the start symbol
 * also reaches it through rules whose symbols are all productive. */
#include "grammar/useless.h"

struct usage {
    struct arena *arena;
    struct grammar *grammar;
    int_vector *rules; /* by symbol: all its rules */
    int *missing;      /* by rule: how many of its symbols are not known to be productive */
    bool *productive;  /* by nonterminal */
    bool *reached;     /* by symbol */
};

static void visit(struct arena *arena, int_vector *queue, bool *seen, symbol_id symbol)
{
    if (!seen[symbol])
        VECTOR_PUSH(arena, queue, symbol);
    seen[symbol] = true;
}

static void productive_find(const struct usage *usage)
{
    const struct grammar *grammar = usage->grammar;
    int_vector *users = ARENA_ARRAY(usage->arena, int_vector, grammar->symbol_count);
    int_vector queue = {0};

    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];

        VECTOR_PUSH(usage->arena, &usage->rules[rule->lhs], id);
        for (int i = 0; i < rule->length; i++) {
            if (!symbol_is_token(grammar, rule->rhs[i])) {
                VECTOR_PUSH(usage->arena, &users[rule->rhs[i]], id);
                usage->missing[id]++;
            }
        }
        if (usage->missing[id] == 0)
            visit(usage->arena, &queue, usage->productive, rule->lhs);
    }
    for (int next = 0; next < queue.count; next++) {
        const int_vector *rules = &users[queue.items[next]];

        for (int i = 0; i < rules->count; i++)
            if (--usage->missing[rules->items[i]] == 0)
                visit(usage->arena, &queue, usage->productive, grammar->rules[rules->items[i]].lhs);
    }
}

static void reached_find(const struct usage *usage)
{
    const struct grammar *grammar = usage->grammar;
    int_vector queue = {0};

    visit(usage->arena, &queue, usage->reached, grammar->rules[RULE_ACCEPT].lhs);
    for (int i = 1; i < grammar->starts.count; i++)
        visit(usage->arena, &queue, usage->reached, grammar->starts.items[i].symbol);
    for (int next = 0; next < queue.count; next++) {
        const int_vector *rules = &usage->rules[queue.items[next]];

        for (int i = 0; i < rules->count; i++) {
            const struct rule *rule = &grammar->rules[rules->items[i]];

            for (int j = 0; j < rule->length && usage->missing[rules->items[i]] == 0; j++)
                visit(usage->arena, &queue, usage->reached, rule->rhs[j]);
        }
    }
}

static void nonterminal_report(const struct usage *usage, symbol_id id,
                               struct diagnostics *diagnostics)
{
    const struct symbol *symbol = &usage->grammar->symbols[id];

    report_warning(diagnostics, WARNING_OTHER, symbol->range, "%s is useless: %s", symbol->name,
                   usage->productive[id] ? "no sentence of the start symbol uses it"
                                         : "it derives no string of tokens");
}

static void rule_report(const struct usage *usage, const struct rule *rule,
                        struct diagnostics *diagnostics)
{
    const struct grammar *grammar = usage->grammar;
    int i = 0;

    while (symbol_is_token(grammar, rule->rhs[i]) || usage->productive[rule->rhs[i]])
        i++;
    report_warning(diagnostics, WARNING_OTHER, rule->range,
                   "this rule of %s is useless: %s derives no string of tokens",
                   grammar->symbols[rule->lhs].name, grammar->symbols[rule->rhs[i]].name);
}

void useless_mark(struct arena *arena, struct grammar *grammar, const bool *exempt,
                  struct diagnostics *diagnostics)
{
    const struct usage usage = {arena,
                                grammar,
                                ARENA_ARRAY(arena, int_vector, grammar->symbol_count),
                                ARENA_ARRAY(arena, int, grammar->rule_count),
                                ARENA_ARRAY(arena, bool, grammar->symbol_count),
                                ARENA_ARRAY(arena, bool, grammar->symbol_count)};

    productive_find(&usage);
    for (int i = 0; i < grammar->starts.count; i++) {
        const struct symbol *start = &grammar->symbols[grammar->starts.items[i].symbol];

        if (usage.productive[grammar->starts.items[i].symbol])
            continue;
        report_error(diagnostics, start->range,
                     "the start symbol %s derives no sentence: none of its rules comes to an end",
                     start->name);
        return;
    }
    reached_find(&usage);

    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        grammar->symbols[id].is_useless = !usage.reached[id];
        if (!usage.reached[id] && !exempt[id])
            nonterminal_report(&usage, id, diagnostics);
    }
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        struct rule *rule = &grammar->rules[id];

        rule->is_useless = !usage.reached[rule->lhs] || usage.missing[id] > 0;
        if (!rule->is_useless)
            VECTOR_PUSH(arena, &grammar->symbols[rule->lhs].rules, id);
        else if (usage.reached[rule->lhs] && !grammar->symbols[rule->lhs].construct)
            rule_report(&usage, rule, diagnostics);
    }
}
