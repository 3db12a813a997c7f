/* Checks of the settings as a whole. What leaves no doubt about the parser that is meant is only an
 * objection: eland takes it with a warning, and eland-bison refuses it as bison does. */
#include "front/checks.h"

/* %locations and `@` say what `%define locations` does, and %debug what `%define parse.trace`. */
static void flags_settle(struct reader *reader)
{
    struct settings *settings = reader->settings;
    const struct definition *locations = settings_definition(settings, "locations");
    const struct definition *trace = settings_definition(settings, "parse.trace");

    if (settings->locations && settings_deny(settings, "locations")) {
        report_error(reader->diagnostics, locations->range,
                     "locations is defined as false, though locations are asked for");
        if (reader->locations_range.source)
            report_note(reader->diagnostics, reader->locations_range, "this needs them");
    } else if (locations && !settings_deny(settings, "locations")) {
        settings->locations = true;
    }

    if (!reader->debug_range.source || !settings_deny(settings, "parse.trace"))
        return;
    if (trace->origin != ORIGIN_FORCED)
        report_objection(reader->diagnostics, reader->debug_range,
                         "%debug contradicts 'parse.trace false'");
    else if (settings->as_bison)
        settings->trace = false;
}

static void prefixes_check(struct reader *reader)
{
    const struct settings *settings = reader->settings;

    if (settings->name_prefix && settings->api_prefix)
        report_error(reader->diagnostics, settings_definition(settings, "api.prefix")->range,
                     "api.prefix cannot be used together with %s",
                     reader->name_prefix_range.source ? "%name-prefix" : "-p");
}

static void value_type_check(struct reader *reader)
{
    static const char two_types[] = "%union cannot be used together with %define api.value.type";
    const struct settings *settings = reader->settings;
    const struct definition *type = settings_definition(settings, "api.value.type");
    const struct definition *name = settings_definition(settings, "api.value.union.name");

    if (reader->union_range.source && settings->value_type != VALUE_TYPE_DEFAULT)
        report_error(reader->diagnostics, reader->union_range, "%s", two_types);
    else if (reader->union_range.source && type)
        report_objection(reader->diagnostics, reader->union_range, two_types);
    if (settings->yacc && settings->value_type == VALUE_TYPE_UNION)
        report_objection(reader->diagnostics, type->range,
                         "under -y or %yacc, the tokens' macros hide the members that "
                         "'api.value.type union' names after them");
    if (name && name->form != FORM_KEYWORD)
        report_objection(reader->diagnostics, name->range,
                         "api.value.union.name takes no braces or quotes");
}

static void token_table_check(struct reader *reader)
{
    const struct settings *settings = reader->settings;

    if (settings->token_table &&
        (settings->errors == ERRORS_DETAILED || settings->errors == ERRORS_CUSTOM))
        report_objection(reader->diagnostics, settings_definition(settings, "parse.error")->range,
                         "-k or %token-table is used together with detailed or custom messages, "
                         "which have yysymbol_name instead");
}

static void unused_variables_check(struct reader *reader)
{
    const struct settings *settings = reader->settings;
    const struct {
        const char *name;
        bool applies;
        const char *need;
    } variables[] = {
        {"api.location.type", settings->locations, "%locations"},
        {"api.value.union.name",
         reader->union_range.source || settings->value_type == VALUE_TYPE_UNION, "a union"},
        {"parse.lac.es-capacity-initial", settings->lac, "'parse.lac full'"},
        {"parse.lac.memory-trace", settings->lac, "'parse.lac full'"},
    };

    for (int i = 0; i < COUNT_OF(variables); i++) {
        const struct definition *definition = settings_definition(settings, variables[i].name);

        if (definition && !variables[i].applies)
            report_objection(reader->diagnostics, definition->range,
                             arena_format(reader->arena, "%s has no effect without %s",
                                          variables[i].name, variables[i].need));
    }
}

void settings_check(struct reader *reader)
{
    flags_settle(reader);
    prefixes_check(reader);
    value_type_check(reader);
    token_table_check(reader);
    unused_variables_check(reader);
    class_settings_check(reader);
}
