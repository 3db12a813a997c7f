/* Reads each `$` and `@` in the code, finds its item, and gives it its type. */
#include "front/references.h"

#include "front/checks.h"
#include "front/notation/lowering.h"
#include "front/notation/types.h"
#include "front/scope.h"
#include "front/symbols.h"
#include "grammar/limits.h"
#include "support/strings.h"

#include <stdlib.h>
#include <string.h>

enum { DECIMAL = 10 };

static bool number_resolve(const struct scope *scope, struct mention *mention)
{
    struct reader *reader = scope->reader;
    long index = strtol(reader->source->text + mention->target_range.begin, NULL, DECIMAL);

    if (index > scope->visible) {
        report_error(reader->diagnostics, mention->reference.range,
                     "%s is out of range: %d %s before this %s", mention->text, scope->visible,
                     scope->visible == 1 ? "symbol comes" : "symbols come", scope_code_name(scope));
        if (scope->rule->enclosure.rule)
            report_note(reader->diagnostics, scope->rule->opener,
                        "in a group, numbers count from here; reach outside it by name");
        return false;
    }
    if (index <= 0 && construct_is_transparent(scope->rule->lhs.symbol->symbol.construct)) {
        report_error(reader->diagnostics, mention->reference.range, "%s cannot reach out of %s",
                     mention->text,
                     scope->rule->enclosure.rule
                         ? "a group; label the item, as in x[left], and use that name"
                         : "an %inline rule");
        return false;
    }
    if (index < -LIMIT_RULE_LENGTH) {
        report_error(reader->diagnostics, mention->reference.range,
                     "%s is out of range: the limit is -%d", mention->text, LIMIT_RULE_LENGTH);
        return false;
    }
    mention->reference.index = (int)index;
    mention->item = index > 0 ? scope_item(scope, (int)index) : NULL;
    return true;
}

/* A keyword or an operator seldom has a value, so the author has more likely miscounted. */
static void valueless_token_report(const struct scope *scope, const struct mention *mention,
                                   const struct symbol *token)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;
    int index = mention->reference.index;
    int found = 0;

    report_error(diagnostics, mention->reference.range, "%s is %s, which has no value",
                 mention->text, token->alias ? token->alias : token->name);
    for (int distance = 1; !found && distance < scope->visible; distance++) {
        for (int place = index + distance; place >= index - distance; place -= 2 * distance) {
            const struct draft_item *item =
                place > 0 && place <= scope->visible ? scope_item(scope, place) : NULL;
            const struct draft_symbol *symbol = item ? symbol_resolve(item->symbol) : NULL;

            if (symbol && symbol->symbol.tag && !symbol->is_midrule) {
                report_note(diagnostics, item->range, "%s is $%d", symbol->symbol.name, place);
                found++;
            }
        }
    }
}

/* The commands take an undefined name for a token, but one whose value is used may be a slip. */
static void inferred_token_report(const struct scope *scope, const struct mention *mention,
                                  const struct symbol *token)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;

    report_error(diagnostics, mention->reference.range,
                 "%s has no type, as %s has no rules and is not declared", mention->text,
                 token->name);
    if (!diagnostics->muted)
        likely_name_note(scope->reader, token->name, mention->item->range);
}

static void untyped_report(const struct scope *scope, const struct mention *mention)
{
    struct diagnostics *diagnostics = scope->reader->diagnostics;
    struct range range = mention->reference.range;
    const struct draft_symbol *symbol =
        mention->item ? symbol_resolve(mention->item->symbol) : NULL;
    const char *written =
        symbol ? mention->item->range.source->text + mention->item->range.begin : "";

    if (!symbol)
        report_error(diagnostics, range, "%s has no type, being outside the rule; write $<tag>%s",
                     mention->text, mention->text + 1);
    else if (symbol->is_midrule)
        report_error(diagnostics, range,
                     "%s has no type, being a mid-rule action's value; write $<tag>%s",
                     mention->text, mention->text + 1);
    else if (symbol->construct)
        construct_untyped_report(scope->reader, symbol, range);
    else if (*written == '\'' || *written == '"')
        valueless_token_report(scope, mention, &symbol->symbol);
    else if (symbol->symbol.is_inferred)
        inferred_token_report(scope, mention, &symbol->symbol);
    else if (symbol->class != CLASS_UNKNOWN) /* else its being undefined is the fault */
        report_error(diagnostics, range, "%s has no type; declare one with %s <tag> %s",
                     mention->text,
                     symbol->class == CLASS_TOKEN && symbol->symbol.identifier ? "%token" : "%type",
                     symbol->symbol.name);
}

/* Marks the value as set or read, and finds its type. */
static void value_resolve(const struct scope *scope, struct mention *mention)
{
    struct reader *reader = scope->reader;
    struct reference *reference = &mention->reference;
    struct draft_item *item = mention->item;

    if (item) {
        const struct draft_construct *construct = item->symbol->construct;

        if (construct && !reference->is_result &&
            (construct->value == VALUE_NONE || construct->value == VALUE_CLASHING)) {
            construct_untyped_report(reader, item->symbol, reference->range);
            return;
        }
        item->is_set |= reference->is_result;
        item->is_read |= !reference->is_result && scope->own; /* a guard only looks */
        item->symbol->carries_value = true;
        if (!reference->tag)
            reference->tag = symbol_resolve(item->symbol)->symbol.tag;
    }

    if (!reference->tag && reader->is_typed) {
        untyped_report(scope, mention);
    } else if (!reference->tag && !reader->first_untyped_reference.source) {
        reader->first_untyped_reference = reference->range;
    } else if (reference->tag && reader->first_untyped_reference.source) {
        report_error(reader->diagnostics, reference->range,
                     "%s has a type, in a grammar whose values have none", mention->text);
        report_note(reader->diagnostics, reader->first_untyped_reference, "this one has none");
    } else if (reference->tag) {
        reader->is_typed = true;
    }
}

/* Only a rule's own action runs when all that is written out in the rule is at hand. */
static void position_note(const struct scope *scope, const struct mention *mention)
{
    struct position_notes *notes = &mention->item->notes;
    bool was_pinned = notes->is_pinned[REFERENCE_VALUE] || notes->is_pinned[REFERENCE_LOCATION];

    notes->is_located |= mention->reference.kind == REFERENCE_LOCATION;
    if (scope->own == &scope->rule->lhs && !mention->reference.binder)
        return;
    notes->is_pinned[mention->reference.kind] = true;
    if (!was_pinned || mention->needed_at < notes->needed_at)
        notes->needed_at = mention->needed_at;
}

static bool mention_resolve(const struct scope *scope, struct mention *mention)
{
    struct reader *reader = scope->reader;
    struct reference *reference = &mention->reference;

    if (mention->target == TARGET_RESULT && scope->rule && !scope->own) {
        report_error(reader->diagnostics, reference->range,
                     "a guard has no %s; it can use the symbols to its left", mention->text);
        return false;
    }
    mention->needed_at = scope->visible;
    if (mention->target == TARGET_RESULT) {
        reference->is_result = true;
        mention->item = scope->own;
    } else if (!(mention->target == TARGET_NUMBER ? number_resolve : scope_resolve_name)(scope,
                                                                                         mention)) {
        return false;
    }
    if (mention->item && !reference->is_result)
        position_note(scope, mention);

    if (reference->kind == REFERENCE_LOCATION) {
        reader->settings->locations = true;
        if (!reader->locations_range.source)
            reader->locations_range = reference->range;
    } else if (scope->rule) {
        value_resolve(scope, mention);
    }
    reader->has_typed_reference |= reference->tag != NULL;
    return true;
}

/* Reads what starts at the `$` or `@` just before the cursor. If that is no reference, the target
 * is TARGET_NONE and the cursor stays. */
static struct mention mention_read(const struct scope *scope, const char **cursor)
{
    struct reader *reader = scope->reader;
    const char *begin = *cursor - 1;
    const char *at = *cursor;
    struct mention mention = {.reference.kind =
                                  *begin == '$' ? REFERENCE_VALUE : REFERENCE_LOCATION};

    if (*begin == '$' && *at == '<') {
        at++;
        if (!scan_tag(&at, "$@{}%\"'\n"))
            return mention;
        mention.reference.tag =
            reader_trimmed_text(reader, reader_range(reader, begin + 2, at - 1));
        if (!*mention.reference.tag)
            return mention;
    }

    const char *target_begin = at;
    enum target target = scan_target(&at);
    if (target == TARGET_NONE || (!scope->rule && target != TARGET_RESULT))
        return mention;
    mention.target = target;
    mention.target_range = reader_range(reader, target_begin, at);
    mention.reference.range = reader_range(reader, begin, at);
    mention.text = reader_text(reader, mention.reference.range);
    *cursor = at;
    return mention;
}

static void stray_report(const struct scope *scope, const char *sign)
{
    struct reader *reader = scope->reader;
    struct range range = reader_range(reader, sign, sign + 1);

    if (reader->settings->as_bison && scope->rule && sign[1] == '.')
        report_error(reader->diagnostics, range,
                     "'%c' needs a number, a name or '$' before the '.'", *sign);
    else
        report_warning(reader->diagnostics, WARNING_OTHER, range, "stray '%c' is copied as it is%s",
                       *sign, scope->rule ? "" : "; only $$ and @$ mean something here");
}

/* Whether the name, which follows the character `before` but for blanks, is a statement's label. */
static bool name_is_label(const char *name, const char *end, char before)
{
    end += strspn(end, " \t\n");
    return strchr("{};:", before) && end[0] == ':' && end[1] != ':' &&
           !string_starts_with(name, "default");
}

static void code_resolve(const struct scope *scope, struct code *code)
{
    static const char keyword[] = "static";
    struct reader *reader = scope->reader;
    const char *cursor = reader->source->text + code->range.begin;
    const char *end = reader->source->text + code->range.end;

    for (char before = '{';
         cursor < end && !reader->is_abandoned && !reader_has_said_enough(reader);) {
        const char *begin = cursor;
        enum c_piece piece = scan_c(&cursor);
        if (piece == C_NAME && cursor - begin == sizeof keyword - 1)
            code->has_static |= string_starts_with(begin, keyword);
        code->is_singular |=
            code->has_static || (piece == C_NAME && name_is_label(begin, cursor, before));
        if (piece != C_BLANK)
            before = *begin;
        if (piece != C_DOLLAR && piece != C_AT)
            continue;

        struct mention mention = mention_read(scope, &cursor);
        if (mention.target == TARGET_NONE)
            stray_report(scope, cursor - 1);
        else if (++reader->reference_count > LIMIT_REFERENCES)
            reader_refuse_excess(reader, mention.reference.range, LIMIT_REFERENCES,
                                 "$ and @ references");
        else if (mention_resolve(scope, &mention))
            VECTOR_PUSH(reader->arena, &code->references, mention.reference);
        code->has_value |= mention.target != TARGET_NONE && piece == C_DOLLAR;
    }
}

static void rule_resolve(struct reader *reader, struct draft_rule *rule)
{
    for (int i = 0; i < rule->items.count; i++) {
        struct draft_item *item = &rule->items.items[i];

        if (code_is_present(&item->action))
            code_resolve(&(struct scope){reader, rule, item, i}, &item->action);
    }
    for (int i = 0; i < rule->guards.count; i++) {
        struct guard *guard = &rule->guards.items[i];

        code_resolve(&(struct scope){reader, rule, NULL, guard->position}, &guard->code);
    }
    if (code_is_present(&rule->action))
        code_resolve(&(struct scope){reader, rule, &rule->lhs, rule->items.count}, &rule->action);
}

/* An error in a template is reported for one of its instances. */
static void instance_rule_resolve(struct reader *reader, struct draft_rule *rule)
{
    const struct instance *instance = rule->instance;
    int faults = diagnostics_fault_count(reader->diagnostics);

    if (instance->template->has_failed)
        return;
    rule_resolve(reader, rule);
    instance->template->has_failed = diagnostics_fault_count(reader->diagnostics) > faults;
    if (instance->template->has_failed && instance->arguments)
        report_note(reader->diagnostics, instance->symbol->symbol.range, "in this use of %s",
                    instance->template->name.text);
}

void references_resolve(struct reader *reader)
{
    const struct scope outside = {.reader = reader};
    code_vector *initial_actions = &reader->grammar->sections.initial_actions;

    for (int i = 0; i < initial_actions->count; i++)
        code_resolve(&outside, &initial_actions->items[i]);
    for (int i = 0; i < reader->handlers.count; i++)
        code_resolve(&outside, reader->handlers.items[i]);
    for (int i = 0; i < reader->rules.count; i++)
        (reader->rules.items[i]->instance ? instance_rule_resolve
                                          : rule_resolve)(reader, reader->rules.items[i]);
}
