/* Checks of what only a C++ class has, and of what it cannot have. */
#include "front/checks.h"

#include <string.h>

static void function_check(struct reader *reader)
{
    static const char *const variables[] = {"api.filename.type",    "api.location.file",
                                            "api.location.include", "api.namespace",
                                            "api.parser.class",     "api.token.constructor",
                                            "api.value.automove",   "define_location_comparison"};
    static const char remedy[] = "needs a C++ class: add %language \"c++\"";
    const struct settings *settings = reader->settings;

    for (int i = 0; i < COUNT_OF(variables); i++) {
        const struct definition *definition = settings_definition(settings, variables[i]);

        if (definition)
            report_error(reader->diagnostics, definition->range, "%s %s", variables[i], remedy);
    }
    if (settings->value_type == VALUE_TYPE_VARIANT)
        report_error(reader->diagnostics, settings_definition(settings, "api.value.type")->range,
                     "'api.value.type variant' %s", remedy);
}

static void namespace_check(struct reader *reader)
{
    const char *part = reader->settings->class_namespace;

    while (part) {
        const char *end = strstr(part, "::");
        size_t length = end ? (size_t)(end - part) : strlen(part);

        if (strspn(part, " \t") >= length) {
            report_error(reader->diagnostics,
                         settings_definition(reader->settings, "api.namespace")->range,
                         "api.namespace lacks a name %s '::'", end ? "before a" : "after the last");
            return;
        }
        part = end ? end + 2 : NULL;
    }
}

/* Reports the variable if it is defined. */
static void variable_object(struct reader *reader, const char *name, const char *reason)
{
    const struct definition *definition = settings_definition(reader->settings, name);

    if (definition)
        report_objection(reader->diagnostics, definition->range,
                         arena_format(reader->arena, "%s has no effect %s", name, reason));
}

static void class_check(struct reader *reader)
{
    static const char *const of_positions[] = {"api.filename.type", "api.location.file",
                                               "api.location.include"};
    struct settings *settings = reader->settings;

    namespace_check(reader);
    variable_object(reader, "api.pure", "on a C++ class, which is always pure");
    variable_object(reader, "api.value.union.name", "on a C++ class, where that is value_type");
    for (int i = 0; i < COUNT_OF(of_positions); i++)
        if (!settings->locations || settings->location_type)
            variable_object(reader, of_positions[i],
                            settings->locations ? "with api.location.type" : "without %locations");
    if (settings->interface != INTERFACE_PULL)
        report_error(reader->diagnostics, settings_definition(settings, "api.push-pull")->range,
                     "a C++ class cannot be a push parser");
    if (settings->token_constructors && settings->value_type != VALUE_TYPE_VARIANT)
        report_error(reader->diagnostics,
                     settings_definition(settings, "api.token.constructor")->range,
                     "api.token.constructor needs '%%define api.value.type variant'");
    settings->purity = PURITY_FULL;
}

void class_settings_check(struct reader *reader)
{
    const struct settings *settings = reader->settings;
    struct grammar *grammar = reader->grammar;

    grammar->is_class = settings_want_class(settings);
    if (!grammar->is_class) {
        function_check(reader);
        return;
    }
    class_check(reader);
    if (settings->value_type == VALUE_TYPE_VARIANT)
        grammar->values = VALUES_VARIANTS;
    else if (settings->value_type != VALUE_TYPE_UNION && !reader->union_range.source)
        grammar->values = VALUES_EXPIRE;
}

static void moves_check(struct reader *reader, const struct code *action)
{
    struct intern moved = {.arena = reader->arena};

    for (int i = 0; i < action->references.count; i++) {
        const struct reference *reference = &action->references.items[i];
        int count = moved.keys.count;

        if (reference_is_moved(reader->settings, reference) &&
            intern_ints(&moved, &reference->index, 1) < count)
            report_warning(reader->diagnostics, WARNING_OTHER, reference->range,
                           "$%d is used again, though api.value.automove has moved it away",
                           reference->index);
    }
}

/* A variant needs a type to be pushed. Where its symbol has none, `$<tag>$` can supply one. */
static void result_check(struct reader *reader, const struct rule *rule, bool *is_inferred)
{
    struct symbol *result = &reader->grammar->symbols[rule->lhs];

    for (int i = 0; i < rule->action.references.count; i++) {
        const struct reference *reference = &rule->action.references.items[i];

        if (!reference->is_result || !reference->tag)
            continue;
        if (is_inferred[rule->lhs] && strcmp(result->tag, reference->tag) != 0)
            report_error(reader->diagnostics, reference->range,
                         "a variant has one type, and this one is <%s> elsewhere", result->tag);
        if (result->tag)
            continue;
        if (rule->host == NO_RULE)
            report_mild_warning(reader->diagnostics, reference->range,
                                "a variant needs a declared type; add %%type <%s> %s",
                                reference->tag, result->name);
        result->tag = reference->tag;
        is_inferred[rule->lhs] = true;
    }
}

void class_actions_check(struct reader *reader)
{
    const struct grammar *grammar = reader->grammar;
    bool *is_inferred = ARENA_ARRAY(reader->arena, bool, grammar->symbol_count);

    /* A soft keyword brings a value for where it is read as the other token. */
    for (symbol_id id = 0; id < grammar->token_count && grammar->values == VALUES_VARIANTS; id++)
        if (grammar->symbols[id].fallback != NO_SYMBOL)
            grammar->symbols[id].tag = grammar->symbols[grammar->symbols[id].fallback].tag;
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        moves_check(reader, &grammar->rules[id].action);
        if (grammar->values == VALUES_VARIANTS)
            result_check(reader, &grammar->rules[id], is_inferred);
    }
}
