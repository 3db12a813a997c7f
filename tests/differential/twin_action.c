/* The actions of a twin, in terms of the macros of its prologue. In a hidden twin each is the call
 * of a macro of its own. */
#include "twin.h"

#include "support/random.h"
#include "trace.h"

struct action {
    struct text *text;              /* the statements */
    VECTOR(const char *) arguments; /* of the macro that hides them */
    const struct variation *variation;
    const struct rule *rule;
    const struct rule *host; /* the rule itself, unless it is a mid-rule action's */
    const struct rule_plan *plan;
    struct random random;
};

static const struct symbol_plan *operand_plan(const struct action *action, int index)
{
    return &action->variation
                ->symbols[index == RESULT_INDEX ? action->rule->lhs : action->host->rhs[index - 1]];
}

/* What the statements call a reference such as `$<i>2`, whose sigil and tag are `head`. */
static const char *reference_name(struct action *action, const char *head, int index)
{
    struct arena *arena = action->text->arena;
    const char *reference = index == RESULT_INDEX ? arena_format(arena, "%s$", head)
                                                  : arena_format(arena, "%s%d", head, index);
    if (!action->variation->is_hidden)
        return reference;
    VECTOR_PUSH(arena, &action->arguments, reference);
    return arena_format(arena, "p%d", action->arguments.count);
}

/* Only a mid-rule action that is seen to have a value gets a destructor. */
static enum access access_choose(const struct action *action, int index)
{
    enum access access = action->plan->access;
    bool is_seen = action->rule != action->host && action->variation->coverage == COVERAGE_OWNING;
    return index == RESULT_INDEX && (access == ACCESS_NEIGHBOURS || is_seen) ? ACCESS_ARGUMENTS
                                                                             : access;
}

static const char *value_name(struct action *action, int index, enum member member, bool is_typed)
{
    struct arena *arena = action->text->arena;
    bool has_union = action->variation->has_union;
    const char *field = has_union ? arena_format(arena, ".%c", member_tag(member)) : "";
    int top = action->rule->visible;
    switch (access_choose(action, index)) {
    case ACCESS_NEIGHBOURS:
        return arena_format(arena, "((YYSTYPE *)&%s)[%d]%s",
                            reference_name(action, has_union ? "$<i>" : "$", top), index - top,
                            field);
    case ACCESS_VARIABLES:
        return index == RESULT_INDEX ? arena_format(arena, "yyval%s", field)
                                     : arena_format(arena, "yyvsp[%d]%s", index - top, field);
    default:
        return reference_name(
            action, has_union && !is_typed ? arena_format(arena, "$<%s>", field + 1) : "$", index);
    }
}

static const char *operand_name(struct action *action, int index)
{
    const struct symbol_plan *plan = operand_plan(action, index);
    return value_name(action, index, plan->member, plan->is_typed);
}

static const char *location_name(struct action *action, int index)
{
    struct arena *arena = action->text->arena;
    int top = action->rule->visible;
    switch (access_choose(action, index)) {
    case ACCESS_NEIGHBOURS:
        return arena_format(arena, "(&%s)[%d]", reference_name(action, "@", top), index - top);
    case ACCESS_VARIABLES:
        return index == RESULT_INDEX ? "yyloc" : arena_format(arena, "yylsp[%d]", index - top);
    default:
        return reference_name(action, "@", index);
    }
}

static bool action_reads(struct action *action)
{
    return random_chance(&action->random, action->variation->read_percent);
}

static void values_read(struct action *action)
{
    const struct variation *variation = action->variation;
    for (int depth = 0; depth < BELOW_COUNT; depth++) {
        enum member member = variation->symbols[action->host->lhs].below[depth];
        if (member == MEMBER_UNKNOWN || !random_chance(&action->random, 25))
            continue;
        text_format(action->text, " VALUE(%d, %s);", -depth,
                    value_name(action, -depth, member, false));
    }
    for (int index = 1; index <= action->rule->visible; index++) {
        if (!operand_plan(action, index)->is_defined || !action_reads(action))
            continue;
        bool consumes = variation->coverage == COVERAGE_OWNING && action->rule == action->host &&
                        action->host->rhs[index - 1] != SYMBOL_ERROR;
        text_format(action->text, " %s(%d, %s);", consumes ? "CONSUME" : "VALUE", index,
                    operand_name(action, index));
    }
    /* `$$` starts as `$1`, or among variants as a new object. */
    if (action->rule->length > 0 && operand_plan(action, 1)->is_defined &&
        symbol_has_value(variation, action->rule->lhs) &&
        operand_plan(action, 1)->member == operand_plan(action, RESULT_INDEX)->member &&
        random_chance(&action->random, 15))
        text_format(action->text, " VALUE(RESULT, %s);", operand_name(action, RESULT_INDEX));
}

static void locations_read(struct action *action)
{
    if (random_chance(&action->random, 10))
        text_format(action->text, " LOCATION(0, %s);", location_name(action, 0));
    for (int index = 1; index <= action->rule->visible; index++)
        if (action_reads(action))
            text_format(action->text, " LOCATION(%d, %s);", index, location_name(action, index));
    if (action_reads(action))
        text_format(action->text, " LOCATION(RESULT, %s);", location_name(action, RESULT_INDEX));
    if (random_chance(&action->random, action->variation->write_percent))
        text_format(action->text, " MOVE(%s, %d);", location_name(action, RESULT_INDEX),
                    -random_between(&action->random, 10, 99));
}

static void state_read(struct action *action)
{
    const struct variation *variation = action->variation;
    if (random_chance(&action->random, variation->peek_percent))
        text_add(action->text, variation->hides_macros ? " PEEK;" : " LOOKAHEAD(yychar);");
    if (random_chance(&action->random, variation->peek_percent) || variation->is_hidden)
        text_add(action->text, " STATE(yynerrs, YYRECOVERING());");
}

/* A later action of the host sees the change, but `$$` keeps the old `$1`. */
static void operand_write(struct action *action)
{
    if (action->variation->coverage == COVERAGE_OWNING || action->rule->visible == 0 ||
        !random_chance(&action->random, action->variation->write_percent))
        return;
    int index = random_between(&action->random, 1, action->rule->visible);
    if (action->variation->automoves ||
        !symbol_has_value(action->variation, action->host->rhs[index - 1]))
        return;
    text_format(action->text, " %s = CREATE;", operand_name(action, index));
}

static void commands_add(const struct action *action, unsigned commands)
{
    for (int command = 0; command < COMMAND_COUNT; command++) {
        if (!(commands & COMMAND_BIT(command)))
            continue;
        text_format(action->text, " if (ASK(%d, %d)) ", command,
                    rule_mentions(action->host, SYMBOL_ERROR));
        if (action->variation->hides_macros && command <= COMMAND_BREAK)
            text_format(action->text, "COMMAND_%d;", command);
        else
            text_format(action->text, "%s;", command_statement((enum command)command));
    }
}

static struct action action_compose(struct text *text, const struct variation *variation,
                                    rule_id rule)
{
    const struct rule *rules = variation->grammar->rules;
    struct action action = {
        .text = text,
        .variation = variation,
        .rule = &rules[rule],
        .host = &rules[rules[rule].host == NO_RULE ? rule : rules[rule].host],
        .plan = &variation->rules[rule],
        .random = {variation->rules[rule].seed},
    };
    enum action_kind kind = action.plan->action;
    if (kind == ACTION_COPY) {
        text_format(text, " %s =", operand_name(&action, RESULT_INDEX));
        text_format(text, " %s;", operand_name(&action, action.plan->copied));
    } else if (kind != ACTION_NONE) {
        /* A class destroys the values of an action that throws, so that must not have used them. */
        unsigned early = variation->is_class && values_are_owned(variation)
                             ? action.plan->commands & COMMAND_BIT(COMMAND_THROW)
                             : 0;
        text_format(text, " ACTION(%d);", rule);
        commands_add(&action, early);
        if (kind == ACTION_SET_BEFORE)
            text_format(text, " %s = CREATE;", operand_name(&action, RESULT_INDEX));
        values_read(&action);
        if (variation->locations != LOCATIONS_NONE)
            locations_read(&action);
        state_read(&action);
        operand_write(&action);
        if (action.plan->shadows)
            text_add(text, " int parameter = 1;");
        commands_add(&action, action.plan->commands & ~early);
        if (kind == ACTION_SET_AFTER)
            text_format(text, " %s = CREATE;", operand_name(&action, RESULT_INDEX));
    }
    return action;
}

void twin_add_action(struct text *text, const struct variation *variation, rule_id rule)
{
    struct text statements = {.arena = text->arena};
    struct action action = action_compose(&statements, variation, rule);
    text_add(text, " {");
    if (variation->is_hidden && action.plan->action != ACTION_NONE) {
        text_format(text, " RULE_%d(", rule);
        for (int i = 0; i < action.arguments.count; i++)
            text_format(text, "%s%s", i > 0 ? ", " : "", action.arguments.items[i]);
        text_add_char(text, ')');
    } else {
        text_add(text, text_string(&statements));
    }
    text_add(text, " }");
}

void twin_add_action_macro(struct text *text, const struct variation *variation, rule_id rule)
{
    struct text statements = {.arena = text->arena};
    struct action action = action_compose(&statements, variation, rule);
    text_format(text, "#define RULE_%d(", rule);
    for (int i = 0; i < action.arguments.count; i++)
        text_format(text, "%sp%d", i > 0 ? ", " : "", i + 1);
    text_format(text, ")%s\n", text_string(&statements));
}
