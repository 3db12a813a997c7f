/* The actions of a twin, in terms of the macros of its prologue. */
#include "twin.h"

#include "support/random.h"
#include "trace.h"

struct action {
    struct text *text;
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

/* `$n` or `$$`, with a tag if it needs one. */
static const char *operand_name(const struct action *action, int index)
{
    bool needs_tag = action->variation->has_union && !operand_plan(action, index)->is_typed;
    const char *tag = needs_tag ? "<i>" : "";
    return index == RESULT_INDEX ? arena_format(action->text->arena, "$%s$", tag)
                                 : arena_format(action->text->arena, "$%s%d", tag, index);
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
        if (variation->has_union)
            text_format(action->text, " VALUE(%d, $<%c>%d);", -depth, member_tag(member), -depth);
        else
            text_format(action->text, " VALUE(%d, $%d);", -depth, -depth);
    }
    for (int index = 1; index <= action->rule->visible; index++) {
        if (!operand_plan(action, index)->is_defined || !action_reads(action))
            continue;
        bool consumes = variation->coverage == COVERAGE_OWNING && action->rule == action->host &&
                        action->host->rhs[index - 1] != SYMBOL_ERROR;
        text_format(action->text, " %s(%d, %s);", consumes ? "CONSUME" : "VALUE", index,
                    operand_name(action, index));
    }
    /* `$$` starts as `$1`. */
    if (action->rule->length > 0 && operand_plan(action, 1)->is_defined &&
        operand_plan(action, 1)->member == operand_plan(action, RESULT_INDEX)->member &&
        random_chance(&action->random, 15))
        text_format(action->text, " VALUE(RESULT, %s);", operand_name(action, RESULT_INDEX));
}

static void locations_read(struct action *action)
{
    if (random_chance(&action->random, 10))
        text_add(action->text, " LOCATION(0, @0);");
    for (int index = 1; index <= action->rule->visible; index++)
        if (action_reads(action))
            text_format(action->text, " LOCATION(%d, @%d);", index, index);
    if (action_reads(action))
        text_add(action->text, " LOCATION(RESULT, @$);");
    if (random_chance(&action->random, action->variation->write_percent))
        text_format(action->text, " MOVE(@$, %d);", -random_between(&action->random, 10, 99));
}

static void state_read(struct action *action)
{
    const struct variation *variation = action->variation;
    if (random_chance(&action->random, variation->peek_percent))
        text_add(action->text, variation->hides_macros ? " PEEK;" : " LOOKAHEAD(yychar);");
    if (random_chance(&action->random, variation->peek_percent))
        text_add(action->text, " STATE(yynerrs, YYRECOVERING());");
}

/* A later action of the host sees the change, but `$$` keeps the old `$1`. */
static void operand_write(struct action *action)
{
    if (action->variation->coverage == COVERAGE_OWNING || action->rule->visible == 0 ||
        !random_chance(&action->random, action->variation->write_percent))
        return;
    int index = random_between(&action->random, 1, action->rule->visible);
    text_format(action->text, " %s = CREATE;", operand_name(action, index));
}

static void commands_add(const struct action *action)
{
    for (int command = 0; command < COMMAND_COUNT; command++) {
        if (!(action->plan->commands & 1U << command))
            continue;
        text_format(action->text, " if (ASK(%d, %d)) ", command,
                    rule_mentions(action->host, SYMBOL_ERROR));
        if (action->variation->hides_macros)
            text_format(action->text, "COMMAND_%d;", command);
        else
            text_format(action->text, "%s;", command_statement((enum command)command));
    }
}

void twin_add_action(struct text *text, const struct variation *variation, rule_id rule)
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
    const char *result = operand_name(&action, RESULT_INDEX);
    enum action_kind kind = action.plan->action;
    text_add(text, " {");
    if (kind == ACTION_COPY) {
        text_format(text, " %s = %s;", result, operand_name(&action, action.plan->copied));
    } else if (kind != ACTION_NONE) {
        text_format(text, " ACTION(%d);", rule);
        if (kind == ACTION_SET_BEFORE)
            text_format(text, " %s = CREATE;", result);
        values_read(&action);
        if (variation->locations != LOCATIONS_NONE)
            locations_read(&action);
        state_read(&action);
        operand_write(&action);
        commands_add(&action);
        if (kind == ACTION_SET_AFTER)
            text_format(text, " %s = CREATE;", result);
    }
    text_add(text, " }");
}
