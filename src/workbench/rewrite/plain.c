/* A name is made of the first words in the notation and an ending for its kind. */
#include "workbench/rewrite/plain.h"

#include "support/intern.h"
#include "support/utf8.h"
#include "workbench/rewrite/rewrite.h"

#include <ctype.h>
#include <string.h>

enum { MOST_WORDS = 3 };

static bool byte_is_in_name(char byte)
{
    return isalnum((unsigned char)byte) || byte == '_';
}

static const char *stem_make(struct arena *arena, const struct symbol *symbol)
{
    static const char *const endings[] = {
        [CONSTRUCT_GROUP] = "_group", [CONSTRUCT_OPTION] = "_opt", [CONSTRUCT_STAR] = "_list",
        [CONSTRUCT_PLUS] = "_list1",  [CONSTRUCT_TEMPLATE] = "",   [CONSTRUCT_INLINE] = ""};
    struct text stem = {.arena = arena};
    int words = 0;
    for (const char *at = symbol->name; *at; at++) {
        bool starts_word = at == symbol->name || !byte_is_in_name(at[-1]);
        if (!byte_is_in_name(*at) || (stem.length == 0 && isdigit((unsigned char)*at)))
            continue;
        if (starts_word && ++words > MOST_WORDS)
            break;
        text_format(&stem, "%s%c", starts_word && stem.length > 0 ? "_" : "",
                    tolower((unsigned char)*at));
    }
    return arena_format(arena, "%s%s", stem.length > 0 ? text_string(&stem) : "token",
                        endings[symbol->construct]);
}

/* As `{}` in each of its rules, a mid-rule action would be several that conflict. */
static void shared_actions_name(struct arena *arena, struct grammar *grammar)
{
    int *uses = ARENA_ARRAY(arena, int, grammar->symbol_count);
    grammar->rules =
        arena_copy(arena, grammar->rules, (size_t)grammar->rule_count, sizeof *grammar->rules);
    for (rule_id id = 0; id < grammar->rule_count; id++)
        for (int i = 0; i < grammar->rules[id].length; i++)
            uses[grammar->rules[id].rhs[i]]++;
    for (struct rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        if (rule->host == NO_RULE || uses[rule->lhs] < 2)
            continue;
        *rule = (struct rule){.lhs = rule->lhs, .precedence_token = NO_SYMBOL, .host = NO_RULE};
        grammar->symbols[rule->lhs].name = "action";
        grammar->symbols[rule->lhs].construct = CONSTRUCT_TEMPLATE;
    }
}

const struct grammar *grammar_with_plain_names(struct arena *arena, const struct grammar *grammar)
{
    struct grammar *copy = arena_copy(arena, grammar, 1, sizeof *grammar);
    struct intern names = {.arena = arena};
    int *uses = ARENA_ARRAY(arena, int, grammar->symbol_count); /* by number in `names` */
    copy->symbols =
        arena_copy(arena, grammar->symbols, (size_t)grammar->symbol_count, sizeof *copy->symbols);
    shared_actions_name(arena, copy);
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        if (!copy->symbols[id].construct)
            intern_add(&names, grammar->symbols[id].name, strlen(grammar->symbols[id].name));
    for (struct symbol *symbol = copy->symbols; symbol < copy->symbols + copy->symbol_count;
         symbol++) {
        if (!symbol->construct)
            continue;
        const char *stem = symbol->name = stem_make(arena, symbol);
        int taken = intern_find(&names, stem, strlen(stem));
        while (intern_find(&names, symbol->name, strlen(symbol->name)) >= 0)
            symbol->name = arena_format(arena, "%s_%d", stem, ++uses[taken] + 1);
        intern_add(&names, symbol->name, strlen(symbol->name));
    }
    return copy;
}

static void precedence_print(const struct grammar *grammar, struct text *text)
{
    static const char *const directives[] = {[ASSOC_LEFT] = "%left",
                                             [ASSOC_RIGHT] = "%right",
                                             [ASSOC_NONASSOC] = "%nonassoc",
                                             [ASSOC_PRECEDENCE] = "%precedence"};
    int highest = 0;
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].precedence > highest)
            highest = grammar->symbols[token].precedence;
    int_vector *levels = ARENA_ARRAY(text->arena, int_vector, highest + 1);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        VECTOR_PUSH(text->arena, &levels[grammar->symbols[token].precedence], token);
    for (const int_vector *level = levels + 1; level <= levels + highest; level++)
        for (int i = 0; i < level->count; i++)
            text_format(text, "%s %s%s",
                        i == 0 ? directives[grammar->symbols[level->items[0]].associativity] : "",
                        symbol_spelling(grammar, level->items[i]),
                        i + 1 == level->count ? "\n" : "");
}

static int token_level(const struct grammar *grammar, symbol_id token)
{
    return token == NO_SYMBOL ? 0 : grammar->symbols[token].precedence;
}

static void right_side_print(const struct grammar *grammar, const struct rule *rule,
                             struct text *text)
{
    symbol_id last_token = NO_SYMBOL;
    for (int i = 0; i < rule->length; i++) {
        bool is_action = symbol_is_midrule(grammar, rule->rhs[i]);
        text_format(text, " %s%s", is_action ? "{}" : symbol_spelling(grammar, rule->rhs[i]),
                    is_action && i + 1 == rule->length ? " {}" : "");
        if (symbol_is_token(grammar, rule->rhs[i]))
            last_token = rule->rhs[i];
    }
    if (rule->length == 0)
        text_add(text, " %empty");
    if (token_level(grammar, last_token) != token_level(grammar, rule->precedence_token))
        text_format(text, " %%prec %s",
                    token_level(grammar, rule->precedence_token) > 0
                        ? symbol_spelling(grammar, rule->precedence_token)
                        : "error");
}

void grammar_print_plain(const struct grammar *grammar, struct text *text)
{
    symbol_id previous = NO_SYMBOL;
    tokens_print(grammar, text);
    precedence_print(grammar, text);
    if (grammar->shift_reduce.count != NOT_EXPECTED)
        text_format(text, "%%expect %d\n", grammar->shift_reduce.count);
    if (grammar->reduce_reduce.count != NOT_EXPECTED)
        text_format(text, "%%expect-rr %d\n", grammar->reduce_reduce.count);
    text_add(text, "%start");
    for (int i = 0; i < grammar->starts.count; i++)
        text_format(text, " %s", grammar->symbols[grammar->starts.items[i].symbol].name);
    text_add(text, "\n%%\n");
    for (rule_id id = RULE_ACCEPT + 1; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        const char *name = grammar->symbols[rule->lhs].name;
        if (rule->is_useless || rule->host != NO_RULE)
            continue;
        if (rule->lhs == previous)
            text_format(text, "\n%*s|", utf8_width(name), "");
        else
            text_format(text, "%s%s:", previous == NO_SYMBOL ? "" : ";\n", name);
        right_side_print(grammar, rule, text);
        previous = rule->lhs;
    }
    text_add(text, ";\n");
}
