/* An action's text is copied once, with its `$` and `@` references translated. */
#include "emit/actions.h"

#include "emit/reductions.h"
#include "emit/statements.h"
#include "emit/variants.h"
#include "plan/code_survey.h"
#include "plan/words.h"

const char *action_name(struct arena *arena, const struct grammar *grammar, rule_id id)
{
    rule_id host = grammar->rules[id].host;
    symbol_id lhs = grammar->rules[host == NO_RULE ? id : host].lhs;
    return arena_format(arena, "yye_rule%d_%s", id,
                        c_identifier(arena, grammar->symbols[lhs].name));
}

static bool rule_has_code(const struct grammar *grammar, rule_id id)
{
    return !grammar->rules[id].is_useless && rule_effect(grammar, id) != EFFECT_NONE;
}

/* The rule and its siblings that have code, ascending; none unless it is the first of those. */
static int_vector sharers_find(const struct writer *writer, rule_id id)
{
    const struct grammar *grammar = writer->grammar;
    int_vector sharers = {0};
    VECTOR_PUSH(writer->arena, &sharers, id);
    for (rule_id other = grammar->rules[id].sibling; other != RULE_ACCEPT && other != id;
         other = grammar->rules[other].sibling) {
        if (!rule_has_code(grammar, other))
            continue;
        if (other < id)
            return (int_vector){0};
        VECTOR_PUSH(writer->arena, &sharers, other);
    }
    return sharers;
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
    bool is_class = writer->grammar->is_class;
    struct action_context context = {.settings = writer->settings,
                                     .value = is_class ? "yyla.value" : "yylval",
                                     .location = is_class ? "yyla.location" : location};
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

static void put_action_function(struct writer *writer, int_vector rules)
{
    rule_id id = rules.items[0];
    int length = writer->grammar->rules[id].length;
    put_rule_comment(writer, id);
    put(writer, "YYE_ACTION(%s)\n{\n    YYE_BEGIN(%d, %d);\n",
        action_name(writer->arena, writer->grammar, id), id, length);
    put_reduction_statements(writer, rules, NULL);
    put_reduction_ending(writer, rules, NULL);
    put(writer, "    YYE_END(%d);\n}\n\n", length);
}

/* One function has the action, and each rule has one that calls it. */
static void put_shared_function(struct writer *writer, int_vector rules)
{
    put(writer, "YYE_SHARED_ACTION(yye_shared%d)\n{\n    YYE_BEGIN(YYE_RULE, YYE_LENGTH);\n",
        rules.items[0]);
    put_reduction_statements(writer, rules, "YYE_RULE");
    put_reduction_ending(writer, rules, "YYE_RULE");
    put(writer, "    YYE_END(YYE_LENGTH);\n}\n\n");
    for (int i = 0; i < rules.count; i++) {
        put_rule_comment(writer, rules.items[i]);
        put(writer, "YYE_ACTION(%s)\n{\n    YYE_ACT_AS(yye_shared%d, %d);\n}\n\n",
            action_name(writer->arena, writer->grammar, rules.items[i]), rules.items[0],
            rules.items[i]);
    }
}

void put_action_functions(struct writer *writer, const struct plan *plan)
{
    const struct grammar *grammar = writer->grammar;
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        int_vector rules =
            action_is_function(plan, id) ? sharers_find(writer, id) : (int_vector){0};
        if (rules.count == 1)
            put_action_function(writer, rules);
        else if (rules.count > 1)
            put_shared_function(writer, rules);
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

static void put_case_label(struct writer *writer, const struct plan *plan,
                           struct action_sites sites, rule_id id)
{
    put(writer, "    case %d: ", id);
    put_rule_comment(writer, id);
    if (site_count(sites.quick, id) > 0 && !driver_locates(plan, &plan->quick))
        put(writer, "    YYE_BEGIN(%s, %d);\n", action_name(writer->arena, writer->grammar, id),
            writer->grammar->rules[id].length);
}

/* The cases of rules that share their statements, or of one rule, which may have none. */
static void put_cases(struct writer *writer, const struct plan *plan, struct action_sites sites,
                      int_vector rules, bool has_code)
{
    bool is_shared = rules.count > 1;
    for (int i = 0; i < rules.count; i++) {
        put_case_label(writer, plan, sites, rules.items[i]);
        if (is_shared && i == 0)
            put(writer, "    {\n    int yye_sharer;\n");
        if (is_shared)
            put(writer, "    yye_sharer = %d;\n    goto yye_shared%d;\n", rules.items[i],
                rules.items[0]);
    }
    if (is_shared)
        put(writer, "yye_shared%d:\n", rules.items[0]);
    if (has_code)
        put_reduction_statements(writer, rules, "yye_sharer");
    for (int i = 0; i < rules.count; i++) {
        put_jumps_back(writer, sites.quick, rules.items[i], plan->safe ? "YYE_IS_QUICK" : NULL);
        put_jumps_back(writer, sites.safe, rules.items[i], "!YYE_IS_QUICK");
    }
    put(writer, "    break;\n%s\n", is_shared ? "    }\n" : "");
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
        int_vector rules = has_code ? sharers_find(writer, id) : (int_vector){&id, 1, 1};
        if (has_code ? rules.count > 0
                     : site_count(sites.quick, id) + site_count(sites.safe, id) > 0)
            put_cases(writer, plan, sites, rules, has_code);
    }
    put(writer, "    default:\n    break;\n    }\n");
    if (grammar->values == VALUES_VARIANTS)
        put_replacing_switch(writer, plan);
}
