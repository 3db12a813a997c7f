/* Each check marks what the table uses, and reports the rest. */
#include "explain/leftovers.h"

#include <string.h>

int_vector rules_never_chosen(struct arena *arena, const struct action_table *table)
{
    const struct grammar *grammar = table->automaton->grammar;
    bool *is_reduced = ARENA_ARRAY(arena, bool, grammar->rule_count);
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        const struct row *row = &table->rows[id];
        if (row->is_kept && row->default_rule != NO_RULE)
            is_reduced[row->default_rule] = true;
        for (int i = 0; row->is_kept && i < row->action_count; i++)
            if (row->actions[i].kind == ACTION_REDUCE)
                is_reduced[row->actions[i].target] = true;
        for (int i = 0; row->is_kept && i < row->guarded.count; i++) {
            const struct guarded *guarded = &row->guarded.items[i];
            for (int g = 0; g < guarded->guards.count; g++)
                is_reduced[guarded->guards.items[g]] = true;
            if (guarded->otherwise.kind == ACTION_REDUCE)
                is_reduced[guarded->otherwise.target] = true;
        }
    }
    int_vector rules = {0};
    for (rule_id id = RULE_ACCEPT + 1; id < grammar->rule_count; id++)
        if (!is_reduced[id] && !grammar->rules[id].is_useless)
            VECTOR_PUSH(arena, &rules, id);
    return rules;
}

static void unused_rules_report(struct arena *arena, const struct action_table *table,
                                struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    int_vector rules = rules_never_chosen(arena, table);
    for (int i = 0; i < rules.count; i++)
        report_warning(diagnostics, WARNING_OTHER, grammar->rules[rules.items[i]].range,
                       "`%s` can never be chosen: the conflicts are settled against it",
                       rule_display(arena, grammar, rules.items[i], NO_DOT));
}

/* Whether the markers' rules have one guard each, which say the same of the same values. */
static bool guards_read_alike(const struct rule *one, const struct rule *other)
{
    const struct guard *left = one->guards.items;
    const struct guard *right = other->guards.items;
    if (one->guards.count != 1 || other->guards.count != 1 ||
        (left->code.references.count > 0 && left->position != right->position))
        return false;
    int length = left->code.range.end - left->code.range.begin;
    const char *text = left->code.range.source->text;
    return left->code.range.begin != right->code.range.begin &&
           length == right->code.range.end - right->code.range.begin &&
           memcmp(text + left->code.range.begin, text + right->code.range.begin, (size_t)length) ==
               0;
}

/* Whether the markers' hosts part at two tokens, so that the parser could have followed both. */
static bool hosts_part(const struct grammar *grammar, const struct rule *one,
                       const struct rule *other)
{
    const struct rule *left = &grammar->rules[one->host];
    const struct rule *right = &grammar->rules[other->host];
    for (int i = one->visible + 1, j = other->visible + 1; i < left->length && j < right->length;
         i++, j++)
        if (left->rhs[i] != right->rhs[j])
            return symbol_is_token(grammar, left->rhs[i]) &&
                   symbol_is_token(grammar, right->rhs[j]);
    return false;
}

/* `is_reported` is by rule. */
static void repeated_guards_report(const struct grammar *grammar, const struct guarded *guarded,
                                   bool *is_reported, struct diagnostics *diagnostics)
{
    for (int i = 1; i < guarded->guards.count; i++) {
        const struct rule *earlier = &grammar->rules[guarded->guards.items[i - 1]];
        const struct rule *later = &grammar->rules[guarded->guards.items[i]];
        if (is_reported[guarded->guards.items[i]] || !guards_read_alike(earlier, later) ||
            !hosts_part(grammar, earlier, later))
            continue;
        is_reported[guarded->guards.items[i]] = true;
        report_warning(diagnostics, WARNING_OTHER, later->range,
                       "on %s, this guard is asked only after the same one has failed",
                       token_display(grammar, guarded->otherwise.token));
        report_note(
            diagnostics, earlier->range,
            "the first that holds wins; write one guard for both, as in `%%if {...} (a b | a c)`");
    }
}

static void unused_guards_report(struct arena *arena, const struct action_table *table,
                                 struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    bool *is_reported = ARENA_ARRAY(arena, bool, grammar->rule_count);
    for (state_id id = 0; id < table->automaton->states.count; id++)
        for (int i = 0; table->rows[id].is_kept && i < table->rows[id].guarded.count; i++)
            repeated_guards_report(grammar, &table->rows[id].guarded.items[i], is_reported,
                                   diagnostics);
}

static void unused_precedences_report(struct arena *arena, const struct action_table *table,
                                      struct diagnostics *diagnostics)
{
    const struct grammar *grammar = table->automaton->grammar;
    bool *ranks = ARENA_ARRAY(arena, bool, grammar->token_count);
    bool *associates = ARENA_ARRAY(arena, bool, grammar->token_count);
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        for (int i = 0; i < table->rows[id].raw_conflicts.count; i++) {
            struct raw_conflict raw_conflict = table->rows[id].raw_conflicts.items[i];
            symbol_id marker = grammar->rules[raw_conflict.rule].precedence_token;
            if (raw_conflict.verdict == VERDICT_NONE)
                continue;
            bool is_tie = grammar->symbols[marker].precedence ==
                          grammar->symbols[raw_conflict.token].precedence;
            bool *used = is_tie ? associates : ranks;
            used[marker] = used[raw_conflict.token] = true;
        }
    }
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        const struct symbol *symbol = &grammar->symbols[token];
        if (symbol->precedence == 0 || associates[token])
            continue;
        if (!ranks[token])
            report_warning(diagnostics, WARNING_PRECEDENCE, symbol->precedence_range,
                           "the precedence of %s settles no conflict", symbol->name);
        else if (symbol->associativity != ASSOC_PRECEDENCE)
            report_warning(diagnostics, WARNING_PRECEDENCE, symbol->precedence_range,
                           "the associativity of %s settles no conflict; %%precedence would do",
                           symbol->name);
    }
}

/* A token with a precedence has a warning of its own. */
static void unused_tokens_report(struct arena *arena, const struct grammar *grammar,
                                 struct diagnostics *diagnostics)
{
    bool *is_used = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->precedence_token != NO_SYMBOL)
            is_used[rule->precedence_token] = true;
        for (int i = 0; i < rule->length; i++)
            is_used[rule->rhs[i]] = true;
    }
    for (symbol_id token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++) {
        const struct symbol *symbol = &grammar->symbols[token];
        if (!is_used[token] && symbol->precedence == 0 &&
            token_fallback(grammar, token) == NO_SYMBOL)
            report_warning(diagnostics, WARNING_UNUSED_TOKEN, symbol->range,
                           "the token %s is in no rule", symbol->name);
    }
}

void leftovers_report(struct arena *arena, const struct action_table *table,
                      struct diagnostics *diagnostics)
{
    unused_rules_report(arena, table, diagnostics);
    unused_guards_report(arena, table, diagnostics);
    unused_precedences_report(arena, table, diagnostics);
    unused_tokens_report(arena, table->automaton->grammar, diagnostics);
}
