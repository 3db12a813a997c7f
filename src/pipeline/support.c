#include "pipeline/support.h"

#include "bottomup/contextual.h"
#include "bottomup/loops.h"
#include "grammar/markers.h"

/* Recovery takes `error` without reducing, and so without asking. */
static void errors_check(const struct build *build)
{
    const struct grammar *grammar = build->marked;
    bool *is_reported = ARENA_ARRAY(build->arena, bool, grammar->symbol_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        for (int i = 0; i + 1 < rule->length; i++) {
            if (!symbol_is_marker(grammar, rule->rhs[i]) || rule->rhs[i + 1] != SYMBOL_ERROR ||
                is_reported[rule->rhs[i]])
                continue;
            is_reported[rule->rhs[i]] = true;
            report_error(build->diagnostics, rule->rhs_ranges[i],
                         "recovery asks no guard before it takes error; write `error %%if {...}`");
        }
    }
}

/* Whether the parser would go round for ever depends on what the guards say, so it must have no
 * way to. */
static void loops_check(const struct build *build, const struct sets *sets)
{
    const struct grammar *grammar = build->marked;
    const bool *is_suspect = endless_loop_suspects(build->arena, grammar, sets);
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];
        if (!is_suspect[id] || symbol->is_useless)
            continue;
        if (symbol->marker == MARKER_GUARD) {
            report_error(build->diagnostics, symbol->range,
                         "a guard before left recursion would be asked for ever");
            report_note(build->diagnostics, symbol->range,
                        "put it after the recursion, as in `sum: sum %%if {...} '+' term`");
        } else {
            report_error(build->diagnostics, symbol->range,
                         "%s can be found again and again with no token read, which a grammar "
                         "with %%if cannot have",
                         symbol_display(grammar, id));
        }
    }
}

static bool rules_select(const struct sets *sets, const int_vector *rules, symbol_id token)
{
    for (int i = 0; i < rules->count; i++)
        if (bitset_has(sets->select[rules->items[i]], token))
            return true;
    return false;
}

/* A predictive parser that has chosen a rule for a soft keyword cannot go back to one for its
 * fallback when a guard fails. */
static void predictions_check(const struct build *build, const struct sets *sets)
{
    const struct grammar *grammar = build->marked;
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        if (grammar->symbols[id].marker != MARKER_GUARD)
            continue;
        const struct rule *marker = &grammar->rules[grammar->symbols[id].rules.items[0]];
        const int_vector *rivals = &grammar->symbols[grammar->rules[marker->host].lhs].rules;
        BITSET_EACH (token, sets->follow[id]) {
            symbol_id fallback = token_fallback(grammar, token);
            if (fallback == NO_SYMBOL ||
                (marker->visible == 0 && rules_select(sets, rivals, fallback)))
                continue;
            report_error(build->diagnostics, marker->range,
                         "under --method=llk, a guard before the soft keyword %s must start a rule "
                         "that has a rival for %s; --method=ll has no such limit",
                         token_display(grammar, token), token_display(grammar, fallback));
            break;
        }
    }
}

/* Whether some state that a reduction to the symbol leads to asks a guard on the keyword, or must
 * reduce again first. */
static bool guard_may_follow(const struct action_table *table, symbol_id symbol, symbol_id keyword)
{
    for (state_id id = 0; id < table->automaton->states.count; id++)
        if (table->automaton->states.items[id].symbol == symbol &&
            (row_guarded(&table->rows[id], keyword) ||
             row_unguarded(&table->rows[id], keyword).kind == ACTION_REDUCE))
            return true;
    return false;
}

void commitments_check(const struct build *build, const struct sets *sets)
{
    const struct grammar *grammar = build->marked;
    const struct action_table *table = build->table;
    int_vector keywords = keywords_guarded(build->arena, grammar, sets);
    bool *is_seen = ARENA_ARRAY(build->arena, bool, grammar->symbol_count);
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        for (int i = 0; i < keywords.count && table->rows[id].is_reachable; i++) {
            symbol_id keyword = keywords.items[i];
            rule_id rule = row_commits_to_keyword(grammar, &table->rows[id], keyword);
            symbol_id lhs = rule == NO_RULE ? NO_SYMBOL : grammar->rules[rule].lhs;
            if (rule == NO_RULE || is_seen[lhs] || symbol_is_marker(grammar, lhs) ||
                !guard_may_follow(table, lhs, keyword))
                continue;
            is_seen[lhs] = true;
            report_mild_warning(build->diagnostics, grammar->rules[rule].range,
                                "on %s, %s ends before a guard is asked; if that fails, it is too "
                                "late to read the keyword as %s",
                                token_display(grammar, keyword), symbol_display(grammar, lhs),
                                token_display(grammar, token_fallback(grammar, keyword)));
        }
    }
}

bool support_check(const struct build *build, const struct sets *sets)
{
    int earlier = build->diagnostics->error_count;
    if (build->backup.source && grammar_is_contextual(build->marked))
        report_error(build->diagnostics, build->backup,
                     "YYBACKUP cannot be used with %%if, %%fallback or several start symbols");
    if (build->marked->is_class && build->marked->starts.count > 1)
        report_error(build->diagnostics, build->marked->starts.items[1].range,
                     "a C++ class cannot have several start symbols");
    if (grammar_has_guards(build->marked)) {
        errors_check(build);
        loops_check(build, sets);
        if (build->method == METHOD_LLK)
            predictions_check(build, sets);
    }
    return build->diagnostics->error_count == earlier;
}
