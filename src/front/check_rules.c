/* Checks of each rule. A value with a %destructor owns something, so an action that neither reads
 * it nor passes it on leaks it, and one that leaves it unset has it freed twice. */
#include "front/checks.h"

#include "front/notation/constructs.h"
#include "front/rules.h"
#include "front/symbols.h"

#include <string.h>

static const struct symbol *item_symbol(const struct draft_item *item)
{
    return &symbol_resolve(item->symbol)->symbol;
}

static void emptiness_check(struct reader *reader, const struct draft_rule *rule)
{
    if (rule->items.count > 0 && rule->empty_range.source)
        report_error(reader->diagnostics, rule->empty_range, "%%empty in a rule that is not empty");
    if (rule->items.count == 0 && !rule->empty_range.source && !rule->is_implied)
        report_warning(reader->diagnostics, WARNING_EMPTY_RULE, rule_range(rule),
                       "an empty rule without %%empty");
}

static void precedence_check(struct reader *reader, const struct draft_rule *rule)
{
    if (!rule->precedence_token)
        return;

    const struct draft_symbol *token = symbol_resolve(rule->precedence_token);
    if (!token->symbol.precedence && !token->declaration_range.source && !token->is_builtin &&
        !strchr("'\"", token->symbol.name[0]))
        report_warning(reader->diagnostics, WARNING_OTHER, rule->precedence_range,
                       "%s is not declared, so this %%prec gives no precedence",
                       token->symbol.name);
}

/* There it would quietly make a mid-rule action of the rule's own. */
static void last_guard_check(struct reader *reader, const struct draft_rule *rule)
{
    if (rule->guards.count > 0 && rule->items.count > 0 && !code_is_present(&rule->action) &&
        VECTOR_LAST(&rule->guards).position == rule->items.count &&
        VECTOR_LAST(&rule->items).symbol->is_midrule)
        report_error(reader->diagnostics, VECTOR_LAST(&rule->guards).code.range,
                     "a guard at the end of a rule goes before the action");
}

/* With no action, `$$ = $1` is all that happens. */
static void default_action_check(struct reader *reader, const struct draft_rule *rule)
{
    const struct symbol *lhs = item_symbol(&rule->lhs);

    /* A construct's empty rule gives zero, and so does `error`. */
    if (!lhs->tag || rule->is_implied || rule->copied ||
        (lhs->construct && (rule->items.count == 0 || rule->items.items[0].symbol->is_builtin)))
        return;
    if (rule->items.count == 0) {
        report_warning(reader->diagnostics, WARNING_OTHER, rule_range(rule),
                       "%s has the type <%s>, but this empty rule gives it no value", lhs->name,
                       lhs->tag);
        return;
    }

    const struct draft_item *item = &rule->items.items[0];
    const struct symbol *first = item_symbol(item);
    const char *name = item->symbol->is_midrule ? "the mid-rule action" : first->name;
    if (item->symbol->class == CLASS_UNKNOWN)
        return;
    if (item->symbol->construct && item->symbol->construct->value == VALUE_ZERO)
        return;
    if (!first->tag)
        report_warning(reader->diagnostics, WARNING_OTHER, rule_range(rule),
                       "type clash in the default action: %s is <%s>, but %s has no type",
                       lhs->name, lhs->tag, name);
    else if (strcmp(first->tag, lhs->tag) != 0)
        report_warning(reader->diagnostics, WARNING_OTHER, rule_range(rule),
                       "type clash in the default action: %s is <%s>, but %s is <%s>", lhs->name,
                       lhs->tag, name, first->tag);
}

static void item_check(struct reader *reader, const struct draft_item *item, int place,
                       bool is_read)
{
    bool is_owner = item_symbol(item)->destructor;
    enum warning warning = is_owner ? WARNING_OTHER : WARNING_MIDRULE_VALUES;

    if (item->symbol->is_midrule && !item->is_set && (is_owner || item->is_read))
        report_warning(reader->diagnostics, warning, item->range,
                       "this mid-rule action does not set its value, $$");
    if (!is_read && (is_owner || item->is_set))
        report_warning(reader->diagnostics, warning, item->range, "the value $%d is not used%s",
                       place,
                       is_owner && reader->grammar->values != VALUES_VARIANTS
                           ? ", and its %destructor will not run"
                           : "");
}

static void values_check(struct reader *reader, const struct draft_rule *rule)
{
    bool has_action = code_is_present(&rule->action);
    bool is_construct = rule->lhs.symbol->construct != NULL;

    if (!has_action)
        default_action_check(reader, rule);
    for (int i = 0; i < rule->items.count; i++) {
        const struct draft_item *item = &rule->items.items[i];

        item_check(reader, item, i + 1,
                   item->is_read || item->notes.is_dropped || (i == 0 && !has_action) ||
                       (is_construct && !rule->notes.sets_result && i + 1 == rule->notes.source));
    }
    if (has_action && !is_construct && !rule->lhs.is_set && item_symbol(&rule->lhs)->destructor)
        report_warning(reader->diagnostics, WARNING_OTHER, rule->action.range,
                       "this action does not set $$, though %s has a %%destructor",
                       item_symbol(&rule->lhs)->name);
    if (lexeme_is_present(rule->action_tag))
        report_warning(reader->diagnostics, WARNING_OTHER, rule->action_tag.range,
                       "only a mid-rule action can have a type; this one is ignored");
}

/* An author who writes %empty once is taken to want it everywhere. */
static void emptiness_warning_choose(struct reader *reader)
{
    struct diagnostics *diagnostics = reader->diagnostics;

    for (int i = 0; i < reader->rules.count && !diagnostics->is_switched[WARNING_EMPTY_RULE]; i++)
        if (reader->rules.items[i]->empty_range.source)
            diagnostics->enabled[WARNING_EMPTY_RULE] = true;
}

void rules_check(struct reader *reader)
{
    emptiness_warning_choose(reader);
    for (int i = 0; i < reader->rules.count; i++) {
        emptiness_check(reader, reader->rules.items[i]);
        precedence_check(reader, reader->rules.items[i]);
        last_guard_check(reader, reader->rules.items[i]);
        values_check(reader, reader->rules.items[i]);
    }
}
