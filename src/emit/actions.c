/* An action's text is copied once, with its `$` and `@` references translated. */
#include "emit/actions.h"

#include "emit/value_type.h"
#include "emit/variants.h"
#include "plan/code_survey.h"
#include "plan/words.h"

#include <string.h>

const char *action_name(struct arena *arena, const struct grammar *grammar, rule_id id)
{
    rule_id host = grammar->rules[id].host;
    symbol_id lhs = grammar->rules[host == NO_RULE ? id : host].lhs;
    return arena_format(arena, "yye_rule%d_%s", id,
                        c_identifier(arena, grammar->symbols[lhs].name));
}

struct action_context {
    const struct settings *settings;
    const char *value;    /* `$$` */
    const char *location; /* `@$` */
    int visible;
};

static bool reference_is_assigned(const struct reference *reference)
{
    const char *rest = reference->range.source->text + reference->range.end;
    rest += strspn(rest, " \t\r\n");
    return rest[0] == '=' && rest[1] != '=';
}

static const char *action_translate(const struct translator *translator,
                                    const struct reference *reference)
{
    const struct action_context *context = translator->context;
    struct arena *arena = translator->arena;
    bool is_value = reference->kind == REFERENCE_VALUE;
    const char *object = is_value ? context->value : context->location;
    if (!reference->is_result)
        object = arena_format(arena, "%s[%d]", is_value ? "yyvsp" : "yylsp",
                              reference->index - context->visible);
    if (is_value && reference->tag && context->settings->value_type == VALUE_TYPE_VARIANT &&
        reference->is_result && reference_is_assigned(reference))
        return arena_format(arena, "(%s.yye_target< %s >())", object, reference->tag);
    if (is_value && reference->tag)
        object = arena_format(arena, "%s.%s", object,
                              value_member(arena, context->settings, reference->tag));
    return arena_format(arena, "%s(%s)",
                        reference_is_moved(context->settings, reference) ? "std::move" : "",
                        object);
}

/* In a loop that runs once, so that `break` leaves the action as it does in yacc's switch. */
static void put_statement(struct writer *writer, const struct code *code,
                          struct action_context context)
{
    put(writer, "    do\n");
    put_code(writer, code, &(struct translator){action_translate, writer->arena, &context});
    put(writer, "    while (0);\n");
}

static void put_rule_statement(struct writer *writer, const struct rule *rule)
{
    const struct grammar *grammar = writer->grammar;
    struct action_context context = {writer->settings, grammar->is_class ? "yylhs.value" : "yyval",
                                     grammar->is_class ? "yylhs.location" : "yyloc", rule->visible};
    if (grammar->values == VALUES_VARIANTS)
        put_result_making(writer, rule);
    if (code_is_present(&rule->action))
        put_statement(writer, &rule->action, context);
}

void put_expression(struct writer *writer, const struct code *code, int visible)
{
    struct code inner = *code;
    inner.range.begin++;
    inner.range.end--;
    struct settings settings = *writer->settings;
    settings.automove = false;
    struct action_context context = {.settings = &settings, .visible = visible};
    put_code(writer, &inner, &(struct translator){action_translate, writer->arena, &context});
}

static bool rule_has_code(const struct grammar *grammar, rule_id id)
{
    return !grammar->rules[id].is_useless && rule_effect(grammar, id) != EFFECT_NONE;
}

static void put_rule_comment(struct writer *writer, rule_id id)
{
    put(writer, "/* %s */\n",
        c_comment(writer->arena, rule_display(writer->arena, writer->grammar, id, NO_DOT)));
}

void put_initial_actions(struct writer *writer)
{
    const code_vector *actions = &writer->grammar->sections.initial_actions;
    /* A push parser starts where its first token is. */
    const char *location = writer->settings->interface == INTERFACE_PULL
                               ? "yylloc"
                               : "*(yypushed_loc ? yypushed_loc : &yylloc)";
    struct action_context context = {writer->settings, "yylval", location, 0};
    if (writer->grammar->is_class)
        context = (struct action_context){writer->settings, "yyla.value", "yyla.location", 0};
    for (int i = 0; i < actions->count; i++)
        put_statement(writer, &actions->items[i], context);
}

static bool action_is_function(const struct plan *plan, rule_id id)
{
    const struct placement *placement = &plan->placement;
    return rule_has_code(plan->job->grammar, id) &&
           (placement->form == CODE_FUNCTIONS ||
            (placement->form == CODE_NESTED && !placement->stays_inside[id]));
}

void put_action_functions(struct writer *writer, const struct plan *plan)
{
    const struct grammar *grammar = writer->grammar;
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        if (!action_is_function(plan, id))
            continue;
        put_rule_comment(writer, id);
        put(writer, "YYE_ACTION(%s)\n{\n    YYE_BEGIN(%d, %d);\n",
            action_name(writer->arena, grammar, id), id, grammar->rules[id].length);
        put_rule_statement(writer, &grammar->rules[id]);
        if (grammar->values == VALUES_VARIANTS)
            put_values_replacing(writer, &grammar->rules[id]);
        put(writer, "    YYE_END(%d);\n}\n\n", grammar->rules[id].length);
    }

    put(writer, "YYE_ACTIONS\n{\n    switch (YYE_RULE) {\n");
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        if (action_is_function(plan, id))
            put(writer, "    case %d: YYE_ACT(%s);\n", id, action_name(writer->arena, grammar, id));
        else if (rule_has_code(grammar, id))
            put(writer, "    case %d: YYE_ACT_INSIDE;\n", id);
    }
    put(writer, "    default: break;\n    }\n    YYE_DO_NO_ACTION;\n}\n");
}

static int site_count(const int_vector *sites, rule_id id)
{
    return sites ? sites[id].count : 0;
}

/* `condition` says when the variant applies, unless it is the only one. */
static void put_jumps_back(struct writer *writer, const int_vector *sites, rule_id id,
                           const char *condition)
{
    if (site_count(sites, id) == 0)
        return;
    if (condition)
        put(writer, "#if %s\n", condition);
    put(writer, "    switch (yye_step) {\n");
    for (int i = 0; i < sites[id].count; i++)
        put(writer, "    case -%d: goto yye_after_%d;\n", sites[id].items[i], sites[id].items[i]);
    put(writer, "    default: break;\n    }\n%s", condition ? "#endif\n" : "");
}

/* It is apart from the actions, as one may jump into another that has other types. */
static void put_replacing_switch(struct writer *writer, const struct plan *plan)
{
    const struct grammar *grammar = writer->grammar;
    put(writer, "    switch (YYE_RULE_AT_HAND) {\n");
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        if (!rule_has_code(grammar, id) || action_is_function(plan, id))
            continue;
        put(writer, "    case %d:\n", id);
        put_values_replacing(writer, &grammar->rules[id]);
        put(writer, "    break;\n");
    }
    put(writer, "    default:\n    break;\n    }\n");
}

void put_action_switch(struct writer *writer, const struct plan *plan, struct action_sites sites)
{
    const struct grammar *grammar = writer->grammar;
    put(writer, "    switch (YYE_RULE_AT_HAND) {\n");
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        bool has_code = rule_has_code(grammar, id) && !action_is_function(plan, id);
        if (!has_code && site_count(sites.quick, id) + site_count(sites.safe, id) == 0)
            continue;
        put(writer, "    case %d: ", id);
        put_rule_comment(writer, id);
        if (site_count(sites.quick, id) > 0 && !driver_locates(plan, &plan->quick))
            put(writer, "    YYE_BEGIN(%s, %d);\n", action_name(writer->arena, grammar, id),
                grammar->rules[id].length);
        if (has_code)
            put_rule_statement(writer, &grammar->rules[id]);
        put_jumps_back(writer, sites.quick, id, plan->safe ? "YYE_IS_QUICK" : NULL);
        put_jumps_back(writer, sites.safe, id, "!YYE_IS_QUICK");
        put(writer, "    break;\n\n");
    }
    put(writer, "    default:\n    break;\n    }\n");
    if (grammar->values == VALUES_VARIANTS)
        put_replacing_switch(writer, plan);
}
