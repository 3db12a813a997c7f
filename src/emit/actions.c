/* An action's text is copied with its `$` and `@` references translated. Actions that jump into
 * one another share a function, since a label is local to one. */
#include "emit/actions.h"

#include "emit/interface.h"
#include "emit/words.h"

#include <string.h>

/* Whether the text from `begin` to `end` is the given characters, with any white space between. */
static bool text_spells(const struct source *source, int begin, int end, const char *characters)
{
    struct range rest = range_trim((struct range){source, begin, end});
    for (; *characters; characters++) {
        if (rest.begin == rest.end || source->text[rest.begin] != *characters)
            return false;
        rest.begin++;
        rest = range_trim(rest);
    }
    return rest.begin == rest.end;
}

static bool tags_agree(const char *left, const char *right)
{
    return left && right ? strcmp(left, right) == 0 : left == right;
}

bool rule_acts(const struct grammar *grammar, rule_id id)
{
    const struct rule *rule = &grammar->rules[id];
    struct range range = rule->action.range;
    if (!code_is_present(&rule->action) || text_spells(range.source, range.begin, range.end, "{}"))
        return false;
    if (rule->action.references.count != 2 || rule->length == 0)
        return true;
    const struct reference *result = &rule->action.references.items[0];
    const struct reference *first = &rule->action.references.items[1];
    return !(result->kind == REFERENCE_VALUE && result->is_result &&
             first->kind == REFERENCE_VALUE && !first->is_result && first->index == 1 &&
             tags_agree(result->tag, first->tag) &&
             text_spells(range.source, range.begin, result->range.begin, "{") &&
             text_spells(range.source, result->range.end, first->range.begin, "=") &&
             text_spells(range.source, first->range.end, range.end, ";}"));
}

const char *action_name(struct arena *arena, const struct grammar *grammar, rule_id id)
{
    rule_id host = grammar->rules[id].host;
    symbol_id lhs = grammar->rules[host == NO_RULE ? id : host].lhs;
    return arena_format(arena, "yyrule%d_%s", id, c_identifier(arena, grammar->symbols[lhs].name));
}

struct action_context {
    const struct settings *settings;
    const char *value;    /* `$$` */
    const char *location; /* `@$` */
    int visible;
};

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
    if (!is_value || !reference->tag)
        return arena_format(arena, "(%s)", object);
    return arena_format(arena, "(%s.%s)", object,
                        value_member(arena, context->settings, reference->tag));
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
    put_statement(writer, &rule->action,
                  (struct action_context){writer->settings, "yyval", "yyloc", rule->visible});
}

static bool has_function(const struct rule *rule)
{
    return code_is_present(&rule->action) && !rule->is_useless;
}

static void put_rule_comment(struct writer *writer, rule_id id)
{
    put(writer, "/* %s */\n",
        c_comment(writer->arena, rule_display(writer->arena, writer->grammar, id, NO_DOT)));
}

/* In yacc all actions are in one function, so those that jump into one another share one here. */
static void put_entangled_actions(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    bool is_open = false;
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        if (!grammar->rules[id].action.shares_labels || !has_function(&grammar->rules[id]))
            continue;
        if (!is_open)
            put(writer, "/* The actions that share labels. */\n"
                        "static int yye_joint_actions(YYE_ACTION_PARAMETERS, int yyrule)\n{\n"
                        "    YYE_ACTION_PROLOGUE;\n    switch (yyrule) {\n");
        is_open = true;
        put(writer, "    case %d: ", id);
        put_rule_comment(writer, id);
        put_rule_statement(writer, &grammar->rules[id]);
        put(writer, "    break;\n");
    }
    if (is_open)
        put(writer, "    }\n    return YYE_OUTCOME(ELAND_GO_ON);\n}\n\n");
}

static void put_action(struct writer *writer, rule_id id)
{
    const struct rule *rule = &writer->grammar->rules[id];
    put_rule_comment(writer, id);
    put(writer, "YYE_ACTION(%s)\n{\n", action_name(writer->arena, writer->grammar, id));
    if (rule->action.shares_labels) {
        put(writer, "    return yye_joint_actions(YYE_FORWARD, %d);\n}\n\n", id);
        return;
    }
    put(writer, "    YYE_ACTION_PROLOGUE;\n");
    put_rule_statement(writer, rule);
    put(writer, "    return YYE_OUTCOME(ELAND_GO_ON);\n}\n\n");
}

static void put_initial_action(struct writer *writer)
{
    const code_vector *actions = &writer->grammar->sections.initial_actions;
    if (actions->count == 0)
        return;
    put(writer, "static int yye_initial_action(yye_state *yyself)\n{\n    YYE_ARGUMENTS;\n");
    for (int i = 0; i < actions->count; i++)
        put_statement(writer, &actions->items[i],
                      (struct action_context){writer->settings, "yylval", "yylloc", 0});
    put(writer, "    return YYE_OUTCOME(ELAND_GO_ON);\n}\n\n");
}

static void put_dispatch(struct writer *writer)
{
    /* Inlined into the driver, each action gets its own code to save the driver's state. */
    enum { MOST_INLINED = 128 };
    const struct grammar *grammar = writer->grammar;
    int_vector acting = {0};
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (!grammar->rules[id].is_useless && rule_acts(grammar, id))
            VECTOR_PUSH(writer->arena, &acting, id);

    put(writer,
        "static %s int yye_act(YYE_ACTION_PARAMETERS, int yyrule)\n{\n"
        "    YYE_ACTION_PROLOGUE;\n    switch (yyrule) {\n",
        acting.count > MOST_INLINED ? "YYE_NOINLINE" : "inline");
    for (int i = 0; i < acting.count; i++)
        put(writer, "    case %d:\n        return %s(YYE_FORWARD);\n", acting.items[i],
            action_name(writer->arena, grammar, acting.items[i]));
    put(writer, "    default:\n        return ELAND_GO_ON;\n    }\n}\n\n");
}

void put_actions(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    put_initial_action(writer);
    put(writer, "#define yyval (*yyvalue_at)\n#define yyloc (*yylocation_at)\n\n");
    put_entangled_actions(writer);
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (has_function(&grammar->rules[id]))
            put_action(writer, id);
    put(writer, "#undef yyval\n#undef yyloc\n\n");
    put_dispatch(writer);
}
