/* Chooses a variation, then works out which values it leaves defined: an empty rule that does not
 * set `$$` yields garbage, on which two right parsers may disagree. */
#include "variation.h"

#include "support/random.h"
#include "trace.h"

/* 0 in `percent` of the cases, else from 1 to `highest`. */
static int choice_draw(struct random *random, int percent, int highest)
{
    return random_chance(random, percent) ? 0 : random_between(random, 1, highest);
}

static void features_choose(struct variation *variation, struct random *random)
{
    bool is_owning = variation->coverage == COVERAGE_OWNING;
    variation->read_percent = is_owning ? 100 : 100 - 30 * choice_draw(random, 40, 3);
    variation->peek_percent = 33 * choice_draw(random, 40, 3);
    variation->write_percent = 20 * choice_draw(random, 60, 2);
    variation->hides_macros = random_chance(random, 25);
    variation->has_union = random_chance(random, 50);
    variation->has_wide_union = random_chance(random, 25);
    variation->has_initial_action = random_chance(random, 30);
    variation->has_parameter = random_chance(random, 25);
    variation->has_sparse_codes = random_chance(random, 20);
    variation->has_named_end = random_chance(random, 20);
    variation->destructors =
        is_owning ? DESTRUCTORS_DEFAULT : (enum destructors)choice_draw(random, 50, 2);
    variation->locations = (enum locations)choice_draw(random, 50, LOCATIONS_OWN_TYPE);
    variation->purity = (enum purity)choice_draw(random, 50, PURITY_FULL);
    variation->interface = (enum interface)choice_draw(random, 85, INTERFACE_BOTH);
    variation->errors = (enum error_style)choice_draw(random, 75, ERRORS_DETAILED);
    variation->initial_depth = choice_draw(random, 65, 6);
    if (random_chance(random, 12)) {
        variation->initial_depth = random_between(random, 1, 5);
        variation->maximum_depth = random_between(random, 6, 24);
    }
}

static void class_choose(struct variation *variation, struct random *random)
{
    variation->is_class = true;
    variation->purity = PURITY_FULL;
    variation->interface = INTERFACE_PULL;
    variation->has_variants = random_chance(random, 70);
    if (!variation->has_variants)
        return;
    variation->has_union = true;
    variation->has_token_constructors = random_chance(random, 50);
    variation->automoves = random_chance(random, 65);
    variation->asserts = random_chance(random, 40);
}

static void demands_meet(struct variation *variation, struct demands demands, struct random *random)
{
    if (demands.lists_tokens || variation->errors != ERRORS_SIMPLE)
        variation->errors = (enum error_style)random_between(random, ERRORS_VERBOSE, ERRORS_CUSTOM);
    variation->is_optimised = random_chance(random, 85);
    int place = random_below(random, 100);
    variation->actions = place < 15 ? ACTIONS_INSIDE : place < 60 ? ACTIONS_APART : ACTIONS_AUTO;
    if (demands.pushes && variation->interface == INTERFACE_PULL)
        variation->interface = random_chance(random, 70) ? INTERFACE_PUSH : INTERFACE_BOTH;
    if (demands.is_rich)
        variation->errors = ERRORS_RICH;
    variation->has_lac = demands.has_lac;
    variation->repairs = demands.repairs;
    variation->throws = demands.throws || demands.is_class;
    if (demands.is_class)
        class_choose(variation, random);
    else if (demands.throws && variation->locations == LOCATIONS_OWN_TYPE)
        variation->locations = LOCATIONS_DEFAULT; /* in C++, bison's stack would not grow */
    if (variation->throws && variation->interface == INTERFACE_BOTH)
        variation->purity = PURITY_FULL; /* or after an exception, bison's would not start again */
    variation->is_hidden = demands.is_hidden && !demands.is_class;
    if (!variation->is_hidden)
        return;
    variation->hides_macros = false;
    variation->has_initial_action |= random_chance(random, 50);
    variation->has_parameter = random_chance(random, 80);
    variation->admits_location_macro = random_chance(random, 50);
    variation->lex_shape = (enum lex_shape)choice_draw(random, 65, LEX_SHAPE_COUNT - 1);
    /* Only without these can the actions be functions. */
    if (random_chance(random, 35)) {
        variation->has_parameter = false;
        variation->has_initial_action = false;
        if (!variation->throws || variation->interface != INTERFACE_BOTH)
            variation->purity = PURITY_NONE;
        variation->locations = LOCATIONS_NONE;
    }
}

/* The commands that are expressions, and mean something in this twin. */
static unsigned changes_possible(const struct variation *variation)
{
    unsigned commands = COMMAND_BIT(COMMAND_QUIETEN);
    if (variation->has_parameter)
        commands |= COMMAND_BIT(COMMAND_ASSIGN);
    if (variation->has_parameter && variation->has_initial_action &&
        variation->interface == INTERFACE_PULL)
        commands |= COMMAND_BIT(COMMAND_POINT);
    return commands;
}

static unsigned commands_draw(struct random *random, unsigned commands, int percent)
{
    for (int command = 0; command < COMMAND_THROW; command++)
        if (!random_chance(random, percent))
            commands &= ~COMMAND_BIT(command);
    return commands;
}

/* A token that the author's code makes up takes whatever yylval holds. */
static unsigned action_changes_possible(const struct variation *variation)
{
    bool has_value = variation->coverage != COVERAGE_OWNING && !variation->has_union &&
                     (variation->has_initial_action || variation->purity == PURITY_NONE);
    return changes_possible(variation) | (has_value ? COMMAND_BIT(COMMAND_REPLACE) : 0);
}

/* yylex and yyerror can run commands only if none but the parsing function calls them. */
static void hooks_choose(struct variation *variation, struct random *random)
{
    unsigned changes = changes_possible(variation) | COMMAND_BIT(COMMAND_ERROK);
    unsigned jumps =
        COMMAND_BIT(COMMAND_ABORT) | COMMAND_BIT(COMMAND_ACCEPT) | COMMAND_BIT(COMMAND_NOMEM);
    variation->initial_commands =
        commands_draw(random, action_changes_possible(variation) | jumps, 50);
    /* Outside an action, nothing says where `error` would start. */
    if (variation->locations == LOCATIONS_NONE)
        jumps |= COMMAND_BIT(COMMAND_ERROR);
    if (variation->interface == INTERFACE_PULL)
        variation->lex_commands = commands_draw(
            random, variation->lex_shape == LEX_EXPRESSION ? changes : changes | jumps, 40);
    if (variation->interface != INTERFACE_BOTH)
        variation->error_commands =
            commands_draw(random, changes | jumps | COMMAND_BIT(COMMAND_CLEARIN), 40);
}

static void hidden_rules_choose(struct variation *variation, struct random *random)
{
    for (rule_id id = RULE_ACCEPT + 1; id < variation->grammar->rule_count; id++) {
        struct rule_plan *plan = &variation->rules[id];
        plan->access = (enum access)random_below(random, ACCESS_COUNT);
        plan->shadows = random_chance(random, 25);
        plan->commands |= commands_draw(random, action_changes_possible(variation), 35);
        if (variation->interface == INTERFACE_PULL)
            plan->commands |= commands_draw(random, COMMAND_BIT(COMMAND_RETURN), 5);
    }
}

static void symbols_choose(struct variation *variation, struct random *random)
{
    const struct grammar *grammar = variation->grammar;
    for (symbol_id symbol = SYMBOL_UNDEFINED + 1; symbol < grammar->symbol_count; symbol++) {
        struct symbol_plan *plan = &variation->symbols[symbol];
        int typed_percent = symbol_is_midrule(grammar, symbol) ? 30 : 70;
        plan->is_typed = variation->has_union && random_chance(random, typed_percent);
        if (plan->is_typed)
            plan->member = (enum member)choice_draw(random, 60, MEMBER_COUNT - 1);
        plan->has_destructor = variation->destructors == DESTRUCTORS_BY_SYMBOL &&
                               !symbol_is_midrule(grammar, symbol) && random_chance(random, 50);
        if (symbol == grammar->token_count || grammar->symbols[symbol].is_useless)
            plan->has_destructor = false;
    }
}

static enum action_kind action_choose(const struct variation *variation, const struct rule *rule,
                                      struct random *random)
{
    if (variation->coverage == COVERAGE_OWNING)
        return ACTION_SET_AFTER;
    bool traces = variation->coverage == COVERAGE_WRITTEN
                      ? code_is_present(&rule->action)
                      : random_chance(random, variation->coverage == COVERAGE_MOST ? 70 : 30);
    if (traces)
        return (enum action_kind)random_between(random, ACTION_OBSERVE, ACTION_SET_AFTER);
    bool copies =
        variation->coverage != COVERAGE_WRITTEN && rule->visible > 0 && random_chance(random, 40);
    return copies ? ACTION_COPY : ACTION_NONE;
}

static unsigned commands_choose(const struct variation *variation, const struct rule *rule,
                                struct random *random)
{
    unsigned commands = 0;
    for (int command = 0; command <= COMMAND_BREAK; command++) {
        bool is_idiom = command <= COMMAND_CLEARIN && rule_mentions(rule, SYMBOL_ERROR);
        if (random_chance(random, is_idiom ? 60 : command == COMMAND_ERROR ? 15 : 5))
            commands |= COMMAND_BIT(command);
    }
    /* Leaving early, an owning action would hand on the `$1` that it has consumed. */
    if (variation->coverage == COVERAGE_OWNING)
        commands &= ~COMMAND_BIT(COMMAND_BREAK);
    if (variation->throws && random_chance(random, 30))
        commands |= COMMAND_BIT(COMMAND_THROW);
    if (variation->is_class && random_chance(random, 20))
        commands |= COMMAND_BIT(COMMAND_RAISE);
    return variation->is_class ? commands & ~COMMAND_BIT(COMMAND_NOMEM) : commands;
}

static bool action_is_possible(const struct variation *variation, const struct rule *rule,
                               const struct rule_plan *plan)
{
    const struct rule *host = rule->host == NO_RULE ? rule : &variation->grammar->rules[rule->host];
    if (plan->action == ACTION_COPY && !symbol_has_value(variation, host->rhs[plan->copied - 1]))
        return false;
    return plan->action == ACTION_NONE || symbol_has_value(variation, rule->lhs);
}

static void rules_choose(struct variation *variation, struct random *random)
{
    bool has_commands = random_chance(random, 70);
    for (rule_id id = RULE_ACCEPT + 1; id < variation->grammar->rule_count; id++) {
        const struct rule *rule = &variation->grammar->rules[id];
        struct rule_plan *plan = &variation->rules[id];
        plan->action = action_choose(variation, rule, random);
        plan->copied = random_chance(random, 60) ? 1 : random_between(random, 1, rule->visible);
        plan->seed = random_next(random);
        if (!action_is_possible(variation, rule, plan))
            plan->action = plan->action == ACTION_COPY ? ACTION_NONE : ACTION_OBSERVE;
        if (has_commands)
            plan->commands = commands_choose(variation, rule, random);
    }
}

static bool rule_defines(const struct variation *variation, rule_id id)
{
    const struct rule *rule = &variation->grammar->rules[id];
    const struct rule_plan *plan = &variation->rules[id];
    const struct rule *host = rule->host == NO_RULE ? rule : &variation->grammar->rules[rule->host];
    if (plan->action == ACTION_COPY)
        return variation->symbols[host->rhs[plan->copied - 1]].is_defined;
    if (plan->action == ACTION_SET_BEFORE ||
        (plan->action == ACTION_SET_AFTER && !(plan->commands & COMMAND_BIT(COMMAND_BREAK))))
        return true;
    if (rule->length == 0)
        return false;
    const struct symbol_plan *first = &variation->symbols[rule->rhs[0]];
    return first->is_defined && first->member == variation->symbols[rule->lhs].member;
}

static void definedness_compute(struct variation *variation)
{
    const struct grammar *grammar = variation->grammar;
    for (symbol_id symbol = 0; symbol < grammar->symbol_count; symbol++)
        variation->symbols[symbol].is_defined = symbol_has_value(variation, symbol);
    if (variation->has_variants)
        return;
    /* `error` takes whatever yylval holds. */
    variation->symbols[SYMBOL_ERROR].is_defined =
        !variation->has_union && variation->has_initial_action && !variation->is_class;
    for (bool changed = true; changed;) {
        changed = false;
        for (rule_id rule = RULE_ACCEPT + 1; rule < grammar->rule_count; rule++) {
            struct symbol_plan *lhs = &variation->symbols[grammar->rules[rule].lhs];
            if (lhs->is_defined && !rule_defines(variation, rule)) {
                lhs->is_defined = false;
                changed = true;
            }
        }
    }
}

/* For each nonterminal, the set of members that may lie `depth` + 1 places under it; `shallower`
 * has the sets for the depths before. */
static unsigned *below_compute(struct arena *arena, const struct variation *variation, int depth,
                               unsigned *const *shallower)
{
    const struct grammar *grammar = variation->grammar;
    unsigned *sets = ARENA_ARRAY(arena, unsigned, grammar->symbol_count);
    sets[grammar->start] = 1U << MEMBER_UNKNOWN;
    for (bool changed = true; changed;) {
        changed = false;
        for (rule_id id = RULE_ACCEPT + 1; id < grammar->rule_count; id++) {
            const struct rule *rule = &grammar->rules[id];
            for (int i = 0; i < rule->length; i++) {
                unsigned members;
                if (i > depth) {
                    const struct symbol_plan *under = &variation->symbols[rule->rhs[i - 1 - depth]];
                    members = 1U << (under->is_defined ? under->member : MEMBER_UNKNOWN);
                } else {
                    members = (i == 0 ? sets : shallower[depth - i])[rule->lhs];
                }
                changed |= (members & ~sets[rule->rhs[i]]) != 0;
                sets[rule->rhs[i]] |= members;
            }
        }
    }
    return sets;
}

static enum member member_single(unsigned members)
{
    for (int member = 0; member < MEMBER_COUNT; member++)
        if (members == 1U << member)
            return (enum member)member;
    return MEMBER_UNKNOWN;
}

const struct variation *variation_choose(struct arena *arena, const struct grammar *grammar,
                                         struct demands demands, uint64_t seed)
{
    struct random random = {seed};
    /* A stream of its own, so that a seed's twin keeps what the demands do not concern. */
    struct random aside = {seed << 32 | 2};
    struct variation *variation = ARENA_NEW(arena, struct variation);
    variation->grammar = grammar;
    variation->coverage = (enum coverage)(seed % COVERAGE_COUNT);
    variation->symbols = ARENA_ARRAY(arena, struct symbol_plan, grammar->symbol_count);
    variation->rules = ARENA_ARRAY(arena, struct rule_plan, grammar->rule_count);
    features_choose(variation, &random);
    demands_meet(variation, demands, &aside);
    symbols_choose(variation, &random);
    rules_choose(variation, &random);
    if (variation->is_hidden) {
        hooks_choose(variation, &aside);
        hidden_rules_choose(variation, &aside);
    }
    definedness_compute(variation);

    unsigned *below[BELOW_COUNT] = {0};
    for (int depth = 0; depth < BELOW_COUNT; depth++) {
        below[depth] = below_compute(arena, variation, depth, below);
        for (symbol_id symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
            variation->symbols[symbol].below[depth] = member_single(below[depth][symbol]);
    }
    return variation;
}
