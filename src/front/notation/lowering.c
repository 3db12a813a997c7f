/* A term is lowered from the inside out, in the rule that it is written in. So an argument is a
 * symbol before its template sees it, and its actions keep to the names around the use. The bodies
 * of instances wait on a stack: nothing recurses deeper than one term, and an expansion without end
 * meets its limit before it has grown wide. */
#include "front/notation/lowering.h"

#include "front/notation/builtins.h"
#include "front/rules.h"
#include "front/symbols.h"
#include "grammar/limits.h"
#include "grammar/spelling.h"
#include "support/text.h"

#include <string.h>

struct lowering {
    struct reader *reader;
    struct intern uses;                      /* a template and its arguments */
    VECTOR(struct draft_symbol *) instances; /* by number in `uses` */
    VECTOR(const struct instance *) waiting;
    int item_count;
};

static struct operand term_lower(struct lowering *lowering, const struct term *term,
                                 struct enclosure site);

/* What stands in for a term that cannot be lowered. */
static struct operand failure(struct reader *reader, struct range range)
{
    reader->is_broken = true;
    return operand_of(symbol_find(reader, "error"), range);
}

static void items_lower(struct lowering *lowering, struct draft_rule *rule)
{
    struct reader *reader = lowering->reader;

    for (int i = 0; i < rule->items.count && !reader->is_abandoned; i++) {
        struct draft_item *item = &rule->items.items[i];

        if (item->term) {
            struct operand operand = term_lower(lowering, item->term, (struct enclosure){rule, i});

            item->symbol = operand.symbol;
            item->text = operand.text;
        } else if (!item->symbol) {
            rule_make_midrule(reader, item);
            item->symbol->is_in_notation = true;
        }
    }
}

/* A rule like the pattern, whose code can be resolved on its own. */
static struct draft_rule *pattern_lower(struct lowering *lowering, const struct draft_rule *pattern,
                                        struct enclosure enclosure, const struct instance *instance)
{
    struct reader *reader = lowering->reader;
    struct draft_rule *rule = arena_copy(reader->arena, pattern, 1, sizeof *pattern);

    rule->items.items = arena_copy(reader->arena, pattern->items.items,
                                   (size_t)pattern->items.count, sizeof *pattern->items.items);
    rule->guards.items = arena_copy(reader->arena, pattern->guards.items,
                                    (size_t)pattern->guards.count, sizeof *pattern->guards.items);
    rule->enclosure = enclosure;
    rule->instance = instance;
    lowering->item_count += 1 + rule->items.count + rule->guards.count;
    if (lowering->item_count > LIMIT_EXPANSION)
        reader_refuse_excess(reader, rule_range(pattern), LIMIT_EXPANSION,
                             "symbols in what the notation expands to");
    items_lower(lowering, rule);
    return rule;
}

static bool rule_is_one_item(const struct draft_rule *rule)
{
    return rule->items.count == 1 && !code_is_present(&rule->items.items[0].action) &&
           !code_is_present(&rule->action) && rule->guards.count == 0 && !rule->precedence_token &&
           !rule->empty_range.source && !rule->expectations.shift_reduce &&
           !rule->expectations.reduce_reduce;
}

static struct operand group_lower(struct lowering *lowering, const struct term *group,
                                  struct enclosure site)
{
    struct reader *reader = lowering->reader;
    draft_rule_vector rules = {0};

    for (int i = 0; i < group->alternatives.count && !reader->is_abandoned; i++) {
        struct draft_rule *rule =
            pattern_lower(lowering, group->alternatives.items[i], site, site.rule->instance);

        VECTOR_PUSH(reader->arena, &rules, rule);
    }
    if (reader->is_abandoned)
        return failure(reader, group->range);
    if (rules.count == 1 && !group->tag.text && rule_is_one_item(rules.items[0])) {
        const struct draft_item *item = &rules.items[0]->items.items[0];

        return (struct operand){item->symbol, item->text, item->range};
    }
    return construct_group(reader, rules, group->tag.text, (struct appearance){NULL, group->range});
}

static void unknown_report(struct reader *reader, struct lexeme name,
                           const struct instance *instance)
{
    struct spelling spelling = {.written = name.text};

    if (symbol_find_defined(reader, name.text) ||
        (instance &&
         intern_find(&instance->template->parameters, name.text, strlen(name.text)) >= 0)) {
        report_error(reader->diagnostics, name.range,
                     "%s is a symbol, not a template; for a group after it, write `%s (`",
                     name.text, name.text);
        return;
    }
    for (int i = 0; i < reader->templates.count; i++)
        spelling_offer(&spelling, reader->templates.items[i]->name.text);
    for (int i = 0; builtin_at(i); i++)
        spelling_offer(&spelling, builtin_at(i)->name);
    report_error(reader->diagnostics, name.range, "unknown template %s", name.text);
    if (spelling.best)
        report_note(reader->diagnostics, name.range, "did you mean %s?", spelling.best);
    else
        report_note(reader->diagnostics, name.range,
                    "define it with `%%rule %s(X): ... ;`, or put a space before a group",
                    name.text);
}

static const char *parameters_text(struct reader *reader, const struct template *template)
{
    struct text text = {.arena = reader->arena};

    for (int i = 0; i < template->parameters.keys.count; i++)
        text_format(&text, "%s%s", i > 0 ? ", " : "",
                    (const char *)template->parameters.keys.items[i].bytes);
    return text_string(&text);
}

/* `f()` has none, while `f(%empty)` has one. */
static int argument_count(const struct term *use)
{
    const struct term *first = use->operands.items[0];
    const struct draft_rule *rule = first->alternatives.items[0];
    bool is_blank = first->alternatives.count == 1 && rule->items.count == 0 &&
                    !code_is_present(&rule->action) && !rule->empty_range.source;

    return use->operands.count == 1 && is_blank ? 0 : use->operands.count;
}

static void count_report(struct reader *reader, const struct term *use, int wanted,
                         const char *parameters)
{
    const char *name = use->name.text;

    if (wanted == 0)
        report_error(reader->diagnostics, use->range,
                     "%s takes no arguments; for a group after it, write `%s (`", name, name);
    else
        report_error(reader->diagnostics, use->range,
                     "%s takes %d argument%s, not %d; write %s(%s)", name, wanted,
                     wanted == 1 ? "" : "s", argument_count(use), name, parameters);
}

static void instance_add(struct lowering *lowering, struct instance instance)
{
    struct arena *arena = lowering->reader->arena;
    const struct instance *kept = arena_copy(arena, &instance, 1, sizeof instance);

    VECTOR_PUSH(arena, &lowering->waiting, kept);
}

static enum construct template_construct(const struct template *template)
{
    return template->is_inline ? CONSTRUCT_INLINE : CONSTRUCT_TEMPLATE;
}

static struct operand instance_get(struct lowering *lowering, struct instance instance,
                                   struct appearance appearance)
{
    struct reader *reader = lowering->reader;
    struct template *template = instance.template;
    int_vector key = {0};

    template->is_used = true;
    VECTOR_PUSH(reader->arena, &key, template->name.range.begin);
    for (int i = 0; i < template->parameters.keys.count; i++)
        VECTOR_PUSH(reader->arena, &key, symbol_resolve(instance.arguments[i].symbol)->serial);

    int number = intern_ints(&lowering->uses, key.items, key.count);
    if (number < lowering->instances.count)
        return operand_of(lowering->instances.items[number], appearance.range);
    if (instance.depth > LIMIT_NESTING) {
        report_error(reader->diagnostics, appearance.range,
                     "the expansion of %s does not end within %d levels: each use here leads to "
                     "one with new arguments",
                     template->name.text, LIMIT_NESTING);
        reader->is_abandoned = true;
        return failure(reader, appearance.range);
    }
    instance.symbol =
        construct_new(reader, template_construct(template), appearance.name, appearance.range);
    instance.symbol->symbol.tag = template->body->tag.text;
    VECTOR_PUSH(reader->arena, &lowering->instances, instance.symbol);
    instance_add(lowering, instance);
    return operand_of(instance.symbol, appearance.range);
}

static struct operand use_lower(struct lowering *lowering, const struct term *use,
                                struct enclosure site)
{
    struct reader *reader = lowering->reader;
    struct template *template = template_find(reader, use->name.text);
    const struct builtin *builtin = template || symbol_find_defined(reader, use->name.text)
                                        ? NULL
                                        : builtin_find(use->name.text);
    const struct instance *outer = site.rule->instance;

    if (!template && !builtin) {
        unknown_report(reader, use->name, outer);
        return failure(reader, use->range);
    }

    int count = template ? template->parameters.keys.count : builtin->parameter_count;
    if (count == 0 || argument_count(use) != count) {
        count_report(reader, use, count,
                     template ? parameters_text(reader, template) : builtin->parameters);
        return failure(reader, use->range);
    }

    struct operand *arguments = ARENA_ARRAY(reader->arena, struct operand, count);
    struct text name = {.arena = reader->arena};
    for (int i = 0; i < count; i++) {
        arguments[i] = term_lower(lowering, use->operands.items[i], site);
        text_format(&name, "%s%s%s", i == 0 ? use->name.text : ",", i == 0 ? "(" : " ",
                    arguments[i].text);
    }
    text_add(&name, ")");

    struct appearance appearance = {text_string(&name), use->range};
    if (!template)
        return builtin->make(reader, arguments, appearance);
    return instance_get(lowering,
                        (struct instance){template, arguments, NULL, outer ? outer->depth + 1 : 1},
                        appearance);
}

static struct operand term_lower(struct lowering *lowering, const struct term *term,
                                 struct enclosure site)
{
    struct reader *reader = lowering->reader;

    reader->is_abandoned |= reader_has_said_enough(reader);
    if (reader->is_abandoned)
        return failure(reader, term->range);
    switch (term->kind) {
    case TERM_SYMBOL:
        return (struct operand){term->symbol, reader_text(reader, term->range), term->range};
    case TERM_PARAMETER:
        return site.rule->instance->arguments[term->parameter];
    case TERM_GROUP:
        return group_lower(lowering, term, site);
    case TERM_USE:
        return use_lower(lowering, term, site);
    default:
        return construct_suffix(reader, term->construct,
                                term_lower(lowering, term->operands.items[0], site),
                                (struct appearance){NULL, term->range});
    }
}

static void instances_lower(struct lowering *lowering)
{
    struct reader *reader = lowering->reader;

    while (lowering->waiting.count > 0 && !reader->is_abandoned) {
        const struct instance *instance = lowering->waiting.items[--lowering->waiting.count];
        struct template *template = instance->template;
        int faults = diagnostics_fault_count(reader->diagnostics);

        for (int i = 0; i < template->body->alternatives.count && !template->has_failed; i++)
            construct_add_rule(reader, instance->symbol,
                               pattern_lower(lowering, template->body->alternatives.items[i],
                                             (struct enclosure){0}, instance));
        template->has_failed |= diagnostics_fault_count(reader->diagnostics) > faults;
    }
}

bool notation_lower(struct reader *reader)
{
    struct lowering lowering = {.reader = reader, .uses.arena = reader->arena};

    reader->own_rule_count = reader->rules.count;
    for (int i = 0; i < reader->templates.count; i++) {
        struct template *template = reader->templates.items[i];

        if (template->symbol) {
            construct_enter(reader, template->symbol, template_construct(template));
            instance_add(&lowering, (struct instance){template, NULL, template->symbol, 0});
        }
    }
    for (int i = 0; i < reader->own_rule_count; i++)
        items_lower(&lowering, reader->rules.items[i]);
    instances_lower(&lowering);
    return !reader->is_broken && !reader->is_abandoned;
}
