/* The declarations and rules of a twin. */
#include "twin.h"

#include <string.h>

#define ALPHANUMERICS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

enum { FIRST_SPARSE_CODE = 300, SPARSE_CODE_STEP = 7 };

char member_tag(enum member member)
{
    return "ild"[member];
}

const char *twin_symbol_name(struct arena *arena, const struct variation *variation,
                             symbol_id symbol)
{
    const char *name = variation->grammar->symbols[symbol].name;
    switch (symbol) {
    case SYMBOL_END:
        return variation->has_named_end ? "twin_end" : "YYEOF";
    case SYMBOL_ERROR:
        return "error";
    case SYMBOL_UNDEFINED:
        return "YYUNDEF";
    default:
        if (name[0] == '\'' || name[strspn(name, ALPHANUMERICS)] == '\0')
            return name;
        return arena_format(arena, "twin_%d", symbol);
    }
}

static void symbol_add(struct text *text, const struct variation *variation, symbol_id symbol)
{
    text_format(text, " %s", twin_symbol_name(text->arena, variation, symbol));
}

static void tag_add(struct text *text, const struct symbol_plan *plan)
{
    if (plan->is_typed)
        text_format(text, " <%c>", member_tag(plan->member));
}

static void settings_add(struct text *text, const struct variation *variation)
{
    static const char *const error_styles[] = {
        [ERRORS_VERBOSE] = "verbose", [ERRORS_DETAILED] = "detailed", [ERRORS_CUSTOM] = "custom"};
    text_add(text, "%define api.token.prefix {TOKEN_}\n");
    if (variation->is_class)
        text_format(text, "%%skeleton \"lalr1.cc\"\n%s%s%s%s",
                    variation->has_variants ? "%define api.value.type variant\n" : "",
                    variation->has_token_constructors ? "%define api.token.constructor\n" : "",
                    variation->automoves ? "%define api.value.automove\n" : "",
                    variation->asserts ? "%define parse.assert\n" : "");
    else if (variation->purity != PURITY_NONE)
        text_format(text, "%%define api.pure %s\n",
                    variation->purity == PURITY_FULL ? "full" : "true");
    if (variation->interface != INTERFACE_PULL)
        text_format(text, "%%define api.push-pull %s\n",
                    variation->interface == INTERFACE_PUSH ? "push" : "both");
    if (variation->has_lac)
        text_add(text, "%define parse.lac full\n");
    if (variation->errors != ERRORS_SIMPLE && variation->errors != ERRORS_RICH)
        text_format(text, "%%define parse.error %s\n", error_styles[variation->errors]);
    if (variation->locations != LOCATIONS_NONE)
        text_add(text, "%locations\n");
    if (variation->locations == LOCATIONS_OWN_TYPE)
        text_add(text, "%define api.location.type {struct span}\n");
    if (variation->has_parameter)
        text_add(text, "%param {int parameter}\n");
    if (variation->has_union && !variation->has_variants)
        text_format(text, "%%union { int i; long l; double d;%s }\n",
                    variation->has_wide_union ? " char wide[40];" : "");
    if (variation->has_initial_action)
        text_format(text, "%%initial-action {%s%s%s }\n",
                    variation->has_variants ? ""
                    : variation->has_union  ? " $<i>$ = -7;"
                                            : " $$ = -7;",
                    variation->locations != LOCATIONS_NONE ? " MOVE(@$, -7);" : "",
                    variation->is_hidden ? " START;" : "");
}

static void symbols_add(struct text *text, const struct variation *variation, bool keeps_useless)
{
    const struct grammar *grammar = variation->grammar;
    if (variation->has_named_end)
        text_add(text, "%token twin_end 0 \"the twin's end\"\n");
    for (symbol_id id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++) {
        const struct symbol *token = &grammar->symbols[id];
        const char *alias = token->name[0] == '"' ? token->name : token->alias;
        text_add(text, "%token");
        tag_add(text, &variation->symbols[id]);
        symbol_add(text, variation, id);
        if (token->name[0] != '\'' && variation->has_sparse_codes)
            text_format(text, " %d", FIRST_SPARSE_CODE + SPARSE_CODE_STEP * id);
        if (token->name[0] != '\'' && alias)
            text_format(text, " %s", alias);
        text_add_char(text, '\n');
    }
    text_add(text, "%token twin_plain\n");
    for (symbol_id id = grammar->token_count + 1; id < grammar->symbol_count; id++) {
        if (symbol_is_midrule(grammar, id) || (grammar->symbols[id].is_useless && !keeps_useless))
            continue;
        text_add(text, "%nterm");
        tag_add(text, &variation->symbols[id]);
        symbol_add(text, variation, id);
        text_add_char(text, '\n');
    }
    text_add(text, "%start");
    symbol_add(text, variation, grammar->start);
    text_add_char(text, '\n');
}

static void precedence_add(struct text *text, const struct variation *variation)
{
    static const char *const directives[] = {
        [ASSOC_LEFT] = "%left",
        [ASSOC_RIGHT] = "%right",
        [ASSOC_NONASSOC] = "%nonassoc",
        [ASSOC_PRECEDENCE] = "%precedence",
    };
    const struct grammar *grammar = variation->grammar;
    int highest = 0;
    for (symbol_id id = 0; id < grammar->token_count; id++)
        if (grammar->symbols[id].precedence > highest)
            highest = grammar->symbols[id].precedence;
    for (int level = 1; level <= highest; level++) {
        int count = 0;
        for (symbol_id id = 0; id < grammar->token_count; id++) {
            if (grammar->symbols[id].precedence != level)
                continue;
            if (count++ == 0)
                text_add(text, directives[grammar->symbols[id].associativity]);
            symbol_add(text, variation, id);
        }
        text_add_char(text, '\n');
    }
}

static void destructor_add(struct text *text, const struct variation *variation, symbol_id symbol,
                           const char *value)
{
    text_format(text, "%%destructor { DESTROY(%d, %s);%s%s }", symbol, value,
                variation->locations != LOCATIONS_NONE ? " LOCATION(RESULT, @$);" : "",
                variation->purity == PURITY_NONE ? " LOOKAHEAD(yychar);" : "");
}

static void destructors_add(struct text *text, const struct variation *variation)
{
    const char *untyped = variation->has_variants ? "0" : variation->has_union ? "$<i>$" : "$$";
    if (variation->destructors == DESTRUCTORS_DEFAULT) {
        bool reads = variation->coverage == COVERAGE_OWNING;
        destructor_add(text, variation, NO_SYMBOL, reads ? untyped : "0");
        text_add(text, " <>\n");
        destructor_add(text, variation, NO_SYMBOL, reads ? "$$" : "0");
        text_add(text, " <*>\n");
    }
    for (symbol_id id = 0; id < variation->grammar->symbol_count; id++) {
        const struct symbol_plan *plan = &variation->symbols[id];
        if (!plan->has_destructor)
            continue;
        const char *value = plan->is_typed ? "$$" : untyped;
        destructor_add(text, variation, id, plan->is_defined ? value : "0");
        symbol_add(text, variation, id);
        text_add_char(text, '\n');
    }
}

/* `*midrule` is at or before the rule of its first mid-rule action, and moves on. */
static void rule_add(struct text *text, const struct variation *variation, rule_id id,
                     rule_id *midrule)
{
    const struct grammar *grammar = variation->grammar;
    const struct rule *rule = &grammar->rules[id];
    symbol_id last_token = NO_SYMBOL;
    text_format(text, "%s:", twin_symbol_name(text->arena, variation, rule->lhs));
    for (int i = 0; i < rule->length; i++) {
        symbol_id symbol = rule->rhs[i];
        if (symbol_is_token(grammar, symbol))
            last_token = symbol;
        if (!symbol_is_midrule(grammar, symbol)) {
            symbol_add(text, variation, symbol);
            continue;
        }
        while (grammar->rules[*midrule].lhs != symbol)
            ++*midrule;
        tag_add(text, &variation->symbols[symbol]);
        twin_add_action(text, variation, *midrule);
    }
    if (rule->precedence_token != last_token) {
        text_add(text, " %prec");
        if (rule->precedence_token == NO_SYMBOL)
            text_add(text, " twin_plain");
        else
            symbol_add(text, variation, rule->precedence_token);
    }
    /* With nothing after it, a mid-rule action would turn into the rule's own. */
    if (variation->rules[id].action != ACTION_NONE ||
        (rule->length > 0 && symbol_is_midrule(grammar, rule->rhs[rule->length - 1])))
        twin_add_action(text, variation, id);
    text_add(text, ";\n");
}

const char *twin_write(struct arena *arena, const struct variation *variation, bool keeps_useless)
{
    struct text text = {.arena = arena};
    (variation->is_class ? twin_add_class_prologue : twin_add_prologue)(&text, variation);
    settings_add(&text, variation);
    symbols_add(&text, variation, keeps_useless);
    precedence_add(&text, variation);
    destructors_add(&text, variation);
    text_add(&text, "%%\n");
    const struct rule *rules = variation->grammar->rules;
    rule_id midrule = RULE_ACCEPT;
    for (rule_id rule = RULE_ACCEPT + 1; rule < variation->grammar->rule_count; rule++)
        if (rules[rule].host == NO_RULE && (keeps_useless || !rules[rule].is_useless))
            rule_add(&text, variation, rule, &midrule);
    text_add(&text, "%%\n");
    (variation->is_class ? twin_add_class_epilogue : twin_add_epilogue)(&text, variation);
    return text_string(&text);
}
