/* A rule takes its precedence from a token, and so has none if a nonterminal stands for its
 * operator. One %prec would then rank all those operators alike. Written out, each has its own:
 *
 *     e: e op e;  op: '+' | '*'        e: e '+' e | e '*' e
 *
 * Such a nonterminal is a *holder*. An operand is none, as it leads back to itself. */
#include "explain/remedy/operators.h"

#include "grammar/markers.h"
#include "grammar/notation.h"
#include "support/text.h"

#include <string.h>

/* How deep holders may lie in each other, and how many rules may be made of them. */
enum { DEPTH_LIMIT = 8, COPY_LIMIT = 400 };

enum role { ROLE_UNKNOWN, ROLE_OPERAND, ROLE_HOLDER };

struct survey {
    struct arena *arena;
    const struct grammar *grammar;
    enum role *roles; /* by symbol */
    bool *is_visited; /* by symbol */
};

static struct survey survey_new(struct arena *arena, const struct grammar *grammar, symbol_id lhs)
{
    struct survey survey = {arena, grammar, ARENA_ARRAY(arena, enum role, grammar->symbol_count),
                            ARENA_ARRAY(arena, bool, grammar->symbol_count)};
    survey.roles[lhs] = ROLE_OPERAND;
    for (int i = 0; i < grammar->starts.count; i++)
        survey.roles[grammar->starts.items[i].symbol] = ROLE_OPERAND;
    return survey;
}

static bool symbol_holds(struct survey *survey, symbol_id id, int depth);

/* The last holder after the token that the rule has its precedence from, or NO_SYMBOL. */
static symbol_id holder_find(struct survey *survey, const struct rule *rule, int end, int depth)
{
    if (token_is_ranked(survey->grammar, rule->precedence_token))
        return NO_SYMBOL;
    for (int i = end - 1; i >= 0 && rule->rhs[i] != rule->precedence_token; i--)
        if (symbol_holds(survey, rule->rhs[i], depth))
            return rule->rhs[i];
    return NO_SYMBOL;
}

/* What can be empty is more likely a line end than an operator, unless it has a precedence. */
static bool symbol_holds(struct survey *survey, symbol_id id, int depth)
{
    const struct grammar *grammar = survey->grammar;
    if (symbol_is_token(grammar, id) || depth == DEPTH_LIMIT)
        return false;
    if (survey->roles[id] != ROLE_UNKNOWN)
        return survey->roles[id] == ROLE_HOLDER;
    survey->roles[id] = ROLE_OPERAND;
    bool can_be_empty = false;
    bool is_ranked = false;
    const int_vector *rules = &grammar->symbols[id].rules;
    for (int i = 0; i < rules->count; i++) {
        const struct rule *rule = &grammar->rules[rules->items[i]];
        can_be_empty |= rule->length == 0;
        is_ranked |= token_is_ranked(grammar, rule->precedence_token);
        if (rule_mentions(rule, id) ||
            (rule->length > 0 && rule->precedence_token == NO_SYMBOL &&
             rule_last_token(grammar, rule) == NO_SYMBOL &&
             holder_find(survey, rule, rule->length, depth + 1) == NO_SYMBOL))
            return false;
    }
    if (can_be_empty && !is_ranked)
        return false;
    survey->roles[id] = ROLE_HOLDER;
    return true;
}

/* The end of the symbols among which the operator is sought. What ends `e: e op atom` is its
 * operand, but what ends `e: e op` is not. */
static int operator_end(struct survey *survey, const struct rule *rule)
{
    bool has_earlier = holder_find(survey, rule, rule->length - 1, 0) != NO_SYMBOL;
    return has_earlier ? rule->length - 1 : rule->length;
}

/* Each holder comes after those that it holds. */
static void holders_add(struct survey *survey, symbol_id id, int depth, int_vector *holders)
{
    if (id == NO_SYMBOL || survey->is_visited[id])
        return;
    survey->is_visited[id] = true;
    const int_vector *rules = &survey->grammar->symbols[id].rules;
    for (int i = 0; i < rules->count; i++) {
        const struct rule *rule = &survey->grammar->rules[rules->items[i]];
        holders_add(survey, holder_find(survey, rule, rule->length, depth + 1), depth + 1, holders);
    }
    VECTOR_PUSH(survey->arena, holders, id);
}

int_vector operator_holders(struct arena *arena, const struct grammar *grammar, rule_id id)
{
    const struct rule *rule = &grammar->rules[id];
    struct survey survey = survey_new(arena, grammar, rule->lhs);
    int_vector holders = {0};
    if (!rule_states_precedence(grammar, rule))
        holders_add(&survey, holder_find(&survey, rule, operator_end(&survey, rule), 0), 0,
                    &holders);
    return holders;
}

/* The precedence of the user, once the alternative stands at the position. */
static symbol_id copy_precedence(const struct grammar *grammar, const struct rule *user,
                                 int position, const struct rule *alternative)
{
    bool stays =
        rule_states_precedence(grammar, user) || alternative->precedence_token == NO_SYMBOL;
    for (int i = position + 1; i < user->length; i++)
        stays |=
            user->rhs[i] == user->precedence_token && !rule_states_precedence(grammar, alternative);
    return stays ? user->precedence_token : alternative->precedence_token;
}

/* Writes out the holder's first use in the rule. */
static bool user_split(struct edition *edition, rule_id id, symbol_id holder)
{
    const struct grammar *grammar = &edition->grammar;
    const struct rule user = grammar->rules[id];
    const int_vector alternatives = grammar->symbols[holder].rules;
    int position = 0;
    while (user.rhs[position] != holder)
        position++;
    if (rule_values_before(grammar, &user, user.length) != user.length)
        return false;
    edition_remove(edition, id);
    for (int i = 0; i < alternatives.count; i++) {
        const struct rule *alternative = &grammar->rules[alternatives.items[i]];
        symbol_id marker = copy_precedence(grammar, &user, position, alternative);
        if (marker != user.precedence_token && token_is_ranked(grammar, user.precedence_token))
            return false;
        int_vector rhs = {0};
        symbols_append(edition->arena, &rhs, user.rhs, 0, position);
        symbols_append(edition->arena, &rhs, alternative->rhs, 0, alternative->length);
        symbols_append(edition->arena, &rhs, user.rhs, position + 1, user.length);
        if (!edition_copy(edition, id, rhs, marker))
            return false;
    }
    return grammar->rule_count <= edition->original->rule_count + COPY_LIMIT;
}

static bool holder_inline(struct edition *edition, symbol_id holder)
{
    const struct grammar *grammar = &edition->grammar;
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (!grammar->rules[id].is_useless && rule_mentions(&grammar->rules[id], holder) &&
            !user_split(edition, id, holder))
            return false;
    while (grammar->symbols[holder].rules.count > 0)
        edition_remove(edition, grammar->symbols[holder].rules.items[0]);
    return true;
}

/* Of a template's instance, the length of the template's name; else that of the whole name. */
static int name_length(const struct symbol *symbol)
{
    return (int)strcspn(symbol->name, "(");
}

/* %inline holds for all of a template's instances. */
static bool symbols_share_text(const struct grammar *grammar, symbol_id left, symbol_id right)
{
    const struct symbol *one = &grammar->symbols[left];
    const struct symbol *other = &grammar->symbols[right];
    return left == right ||
           (one->construct == CONSTRUCT_TEMPLATE && other->construct == CONSTRUCT_TEMPLATE &&
            strncmp(one->name, other->name, (size_t)name_length(one) + 1) == 0);
}

bool operators_expose(struct edition *edition, int_vector holders)
{
    struct grammar *grammar = &edition->grammar;
    /* A group that is written out gives its rule only a token that has a precedence already. */
    bool has_groups = grammar->written && grammar->written->notation->has_default_precedence;
    for (rule_id id = 0; has_groups && id < grammar->rule_count; id++)
        if (grammar->rules[id].precedence_token == NO_SYMBOL)
            grammar->rules[id].precedence_token = rule_last_token(grammar, &grammar->rules[id]);
    for (int i = 0; i < holders.count; i++)
        for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++)
            if (symbols_share_text(grammar, holders.items[i], id) && !holder_inline(edition, id))
                return false;
    return true;
}

const char *exposure_display(struct arena *arena, const struct grammar *grammar, int_vector holders)
{
    struct text text = {.arena = arena};
    bool is_typed = false;
    for (int i = holders.count - 1; i >= 0; i--) {
        const struct symbol *symbol = &grammar->symbols[holders.items[i]];
        bool is_told = construct_is_transparent(symbol->construct);
        for (int j = i + 1; j < holders.count; j++)
            is_told |= symbols_share_text(grammar, holders.items[i], holders.items[j]);
        if (is_told)
            continue;
        text_format(&text, "%s`%%rule %%inline %.*s", text.length > 0 ? " and " : "",
                    name_length(symbol), symbol->name);
        if (symbol->construct == CONSTRUCT_TEMPLATE)
            text_add(&text, "(...)");
        else if (symbol->tag)
            text_format(&text, " <%s>", symbol->tag);
        text_add(&text, " : ... ;`");
        is_typed |= symbol->tag && !symbol->construct;
    }
    if (text.length == 0)
        return NULL;
    return arena_format(arena, "to let each operator give the rule its precedence, write %s%s",
                        text_string(&text), is_typed ? " with no %type" : "");
}

/* Adds the last operators that have a precedence, and returns whether there are any. */
static bool declared_add(struct survey *survey, const struct rule *rule, int end, int depth,
                         struct bitset tokens)
{
    const struct grammar *grammar = survey->grammar;
    bool has_any = token_is_ranked(grammar, rule->precedence_token);
    if (has_any)
        bitset_add(tokens, rule->precedence_token);
    for (int i = end - 1; i >= 0 && !has_any && !rule_states_precedence(grammar, rule); i--) {
        symbol_id id = rule->rhs[i];
        const struct symbol *symbol = &grammar->symbols[id];
        has_any = token_is_ranked(grammar, id);
        if (has_any)
            bitset_add(tokens, id);
        if (survey->is_visited[id] || depth == DEPTH_LIMIT ||
            !(construct_is_transparent(symbol->construct) || symbol_holds(survey, id, depth)))
            continue;
        survey->is_visited[id] = true;
        for (int j = 0; j < symbol->rules.count; j++) {
            const struct rule *inner = &grammar->rules[symbol->rules.items[j]];
            has_any |= declared_add(survey, inner, inner->length, depth + 1, tokens);
        }
    }
    return has_any;
}

struct bitset operators_declared(struct arena *arena, const struct grammar *grammar,
                                 const struct rule *rule)
{
    struct survey survey = survey_new(arena, grammar, rule->lhs);
    struct bitset tokens = bitset_new(arena, grammar->token_count);
    declared_add(&survey, rule, operator_end(&survey, rule), 0, tokens);
    return tokens;
}

symbol_id operator_peer(const struct grammar *grammar, symbol_id token)
{
    if (token_is_ranked(grammar, token))
        return token;
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (!rule->is_useless && rule->length > 1 && rule->rhs[0] == rule->lhs &&
            rule->rhs[1] == token && token_is_ranked(grammar, rule->precedence_token))
            return rule->precedence_token;
    }
    return NO_SYMBOL;
}
