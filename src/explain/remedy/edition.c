/* The arrays of symbols and rules are copied at once, and a list of rules when it changes. */
#include "explain/remedy/edition.h"

#include "grammar/markers.h"

#include <string.h>

bool rule_is_written(const struct grammar *grammar, rule_id rule)
{
    return !rule_accepts(grammar, rule) && grammar->rules[rule].host == NO_RULE &&
           !grammar->symbols[grammar->rules[rule].lhs].construct;
}

bool rules_share_text(const struct rule *left, const struct rule *right)
{
    return left->range.begin >= 0 && left->range.begin == right->range.begin &&
           left->range.end == right->range.end && left->lhs == right->lhs;
}

bool rule_is_plain(const struct grammar *grammar, rule_id rule)
{
    const struct rule *own = &grammar->rules[rule];
    const int_vector *rules = &grammar->symbols[own->lhs].rules;
    for (int i = 0; i < rules->count; i++)
        if (rules->items[i] != rule && rules_share_text(own, &grammar->rules[rules->items[i]]))
            return false;
    return rule_is_written(grammar, rule) &&
           rule_values_before(grammar, own, own->length) == own->length;
}

bool rules_are_alike(const struct rule *left, const struct rule *right)
{
    return left->lhs == right->lhs && left->length == right->length &&
           (left->length == 0 ||
            memcmp(left->rhs, right->rhs, (size_t)left->length * sizeof *left->rhs) == 0);
}

struct edition *edition_new(struct arena *arena, const struct grammar *original)
{
    struct edition *edition = ARENA_NEW(arena, struct edition);
    *edition = (struct edition){arena, original, *original, original->rule_count, {0}};
    struct grammar *grammar = &edition->grammar;
    grammar->textbook = grammar->predictive = NULL;
    grammar->symbols = ARENA_ARRAY(arena, struct symbol, original->symbol_count + 1);
    memcpy(grammar->symbols, original->symbols,
           (size_t)original->symbol_count * sizeof *grammar->symbols);
    grammar->rules =
        arena_copy(arena, original->rules, (size_t)original->rule_count, sizeof *grammar->rules);
    return edition;
}

/* It lies just past the symbols that are counted, where only a rule's precedence leads. */
symbol_id edition_marker(const struct edition *edition)
{
    return edition->grammar.symbol_count;
}

/* A list of the nonterminal's rules that the original does not share. */
static int_vector *rules_renew(struct edition *edition, symbol_id lhs, rule_id left_out)
{
    int_vector *rules = &edition->grammar.symbols[lhs].rules;
    int_vector old = *rules;
    *rules = (int_vector){0};
    for (int i = 0; i < old.count; i++)
        if (old.items[i] != left_out)
            VECTOR_PUSH(edition->arena, rules, old.items[i]);
    return rules;
}

void edition_remove(struct edition *edition, rule_id rule)
{
    struct grammar *grammar = &edition->grammar;
    symbol_id lhs = grammar->rules[rule].lhs;
    grammar->rules[rule].is_useless = true;
    grammar->symbols[lhs].is_useless = rules_renew(edition, lhs, rule)->count == 0;
}

symbol_id rule_last_token(const struct grammar *grammar, const struct rule *rule)
{
    for (int i = rule->length - 1; i >= 0; i--)
        if (symbol_is_token(grammar, rule->rhs[i]))
            return rule->rhs[i];
    return NO_SYMBOL;
}

bool token_is_ranked(const struct grammar *grammar, symbol_id token)
{
    return token != NO_SYMBOL && grammar->symbols[token].precedence > 0;
}

bool rule_states_precedence(const struct grammar *grammar, const struct rule *rule)
{
    return rule->precedence_token != NO_SYMBOL &&
           rule_last_token(grammar, rule) != rule->precedence_token;
}

void symbols_append(struct arena *arena, int_vector *symbols, const symbol_id *more, int begin,
                    int end)
{
    for (int i = begin; i < end; i++)
        VECTOR_PUSH(arena, symbols, more[i]);
}

static bool rule_exists(const struct grammar *grammar, const struct rule *rule)
{
    const int_vector *rules = &grammar->symbols[rule->lhs].rules;
    for (int i = 0; i < rules->count; i++)
        if (rules_are_alike(&grammar->rules[rules->items[i]], rule))
            return true;
    return false;
}

bool edition_add(struct edition *edition, rule_id model, symbol_id lhs, int_vector rhs)
{
    struct grammar *grammar = &edition->grammar;
    const struct rule *old = &grammar->rules[model];
    struct range *ranges = ARENA_ARRAY(edition->arena, struct range, rhs.count);
    for (int i = 0; i < rhs.count; i++)
        ranges[i] = source_whole(grammar->source);
    struct rule rule = {.lhs = lhs,
                        .rhs = rhs.items,
                        .length = rhs.count,
                        .rhs_ranges = ranges,
                        .range = source_whole(grammar->source),
                        .precedence_token = old->precedence_token,
                        .visible = rhs.count,
                        .host = NO_RULE};
    if (rule_exists(grammar, &rule))
        return false;
    if (!token_is_ranked(grammar, rule.precedence_token))
        rule.precedence_token = rule_last_token(grammar, &rule);

    grammar->rules = vector_reserve(edition->arena, grammar->rules, grammar->rule_count,
                                    &edition->rule_capacity, sizeof *grammar->rules);
    int_vector *rules = rules_renew(edition, lhs, NO_RULE);
    VECTOR_PUSH(edition->arena, rules, grammar->rule_count);
    VECTOR_PUSH(edition->arena, &edition->origins, grammar->rule_count);
    grammar->rules[grammar->rule_count++] = rule;
    grammar->symbols[lhs].is_useless = false;
    return true;
}

bool edition_copy(struct edition *edition, rule_id model, int_vector rhs, symbol_id precedence)
{
    struct grammar *grammar = &edition->grammar;
    if (!edition_add(edition, model, grammar->rules[model].lhs, rhs))
        return false;
    grammar->rules[grammar->rule_count - 1].precedence_token = precedence;
    VECTOR_LAST(&edition->origins) = edition_origin(edition, model);
    return true;
}

rule_id edition_origin(const struct edition *edition, rule_id rule)
{
    int first = edition->original->rule_count;
    return rule < first ? rule : edition->origins.items[rule - first];
}

const char *edition_rule_display(struct arena *arena, const struct edition *edition, rule_id rule)
{
    const struct grammar *grammar = &edition->grammar;
    symbol_id marker = grammar->rules[rule].precedence_token;
    const char *text = rule_display(arena, grammar, rule, NO_DOT);
    if (!token_is_ranked(grammar, marker) ||
        marker == rule_last_token(grammar, &grammar->rules[rule]))
        return text;
    return arena_format(arena, "%s %%prec %s", text, symbol_spelling(grammar, marker));
}
