/* Each section gathers its lines first, to learn whether it has any. */
#include "explain/summary.h"

#include "explain/leftovers.h"

static bool row_has_conflicts(const struct row *row)
{
    return row->is_kept && row->conflicts.shift_reduce + row->conflicts.reduce_reduce > 0;
}

static void counts_add(struct text *text, struct conflict_counts counts)
{
    text_format(text, "%d shift/reduce, %d reduce/reduce\n", counts.shift_reduce,
                counts.reduce_reduce);
}

void summary_write(struct text *text, const struct action_table *table)
{
    text_add(text, "Conflicts: ");
    counts_add(text, table->conflicts);
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        if (row_has_conflicts(&table->rows[id])) {
            text_format(text, "    State %d conflicts: ", id);
            counts_add(text, table->rows[id].conflicts);
        }
    }
}

static void section_add(struct text *text, const char *heading, struct text lines)
{
    if (lines.length > 0)
        text_format(text, "\n\n%s\n\n%s", heading, text_string(&lines));
}

static struct text useless_nonterminals_list(struct arena *arena, const struct grammar *grammar)
{
    struct text lines = {.arena = arena};
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].is_useless)
            text_format(&lines, "    %s\n", grammar->symbols[id].name);
    return lines;
}

static symbol_id rule_last_token(const struct grammar *grammar, const struct rule *rule)
{
    for (int i = rule->length - 1; i >= 0; i--)
        if (symbol_is_token(grammar, rule->rhs[i]))
            return rule->rhs[i];
    return NO_SYMBOL;
}

/* A token is used if a useful rule holds it, or if any rule names it with %prec. */
static struct text unused_tokens_list(struct arena *arena, const struct grammar *grammar)
{
    bool *is_used = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->precedence_token != NO_SYMBOL &&
            rule->precedence_token != rule_last_token(grammar, rule))
            is_used[rule->precedence_token] = true;
        for (int i = 0; !rule->is_useless && i < rule->length; i++)
            is_used[rule->rhs[i]] = true;
    }
    struct text lines = {.arena = arena};
    for (symbol_id id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++) {
        const struct symbol *token = &grammar->symbols[id];
        if (!is_used[id])
            text_format(&lines, "    %s\n", token->alias ? token->alias : token->name);
    }
    return lines;
}

static void rule_add(struct text *lines, const struct grammar *grammar, rule_id rule, int number)
{
    text_format(lines, "%5d %s\n", number, rule_display(lines->arena, grammar, rule, NO_DOT));
}

/* They are numbered after the useful ones. */
static struct text useless_rules_list(struct arena *arena, const struct grammar *whole, int number)
{
    struct text lines = {.arena = arena};
    for (rule_id id = 0; id < whole->rule_count; id++)
        if (whole->rules[id].is_useless)
            rule_add(&lines, whole, id, number++);
    return lines;
}

static struct text losing_rules_list(struct arena *arena, const struct action_table *table)
{
    struct text lines = {.arena = arena};
    int_vector rules = rules_never_chosen(arena, table);
    for (int i = 0; i < rules.count; i++)
        rule_add(&lines, table->automaton->grammar, rules.items[i], rules.items[i]);
    return lines;
}

static void state_conflicts_add(struct text *text, int number, struct conflict_counts counts)
{
    text_format(text, "State %d conflicts:", number);
    if (counts.shift_reduce > 0)
        text_format(text, " %d shift/reduce%s", counts.shift_reduce,
                    counts.reduce_reduce > 0 ? "," : "");
    if (counts.reduce_reduce > 0)
        text_format(text, " %d reduce/reduce", counts.reduce_reduce);
    text_add_char(text, '\n');
}

void summary_write_as_bison(struct text *text, const struct action_table *table, const int *numbers)
{
    const struct grammar *grammar = table->automaton->grammar;
    const struct grammar *whole = grammar->whole ? grammar->whole : grammar;
    struct arena scratch = {0};
    section_add(text, "Nonterminals useless in grammar",
                useless_nonterminals_list(&scratch, whole));
    section_add(text, "Terminals unused in grammar", unused_tokens_list(&scratch, whole));
    section_add(text, "Rules useless in grammar",
                useless_rules_list(&scratch, whole, grammar->rule_count));
    section_add(text, "Rules useless in parser due to conflicts",
                losing_rules_list(&scratch, table));
    arena_free(&scratch);

    if (table->conflicts.shift_reduce + table->conflicts.reduce_reduce > 0)
        text_add(text, "\n\n");
    for (state_id id = 0; id < table->automaton->states.count; id++)
        if (row_has_conflicts(&table->rows[id]))
            state_conflicts_add(text, numbers[id], table->rows[id].conflicts);
}
