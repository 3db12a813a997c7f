/* A construct's key is its kind and the symbols in it. Since one with code is equal to no other,
 * neither is any that holds it. */
#include "front/notation/constructs.h"

#include "front/rules.h"
#include "front/symbols.h"
#include "support/graph.h"
#include "support/text.h"

#include <string.h>

enum { LONGEST_NAME = 200, UTF8_TAIL_MASK = 0xC0, UTF8_TAIL = 0x80 };

struct operand operand_of(struct draft_symbol *symbol, struct range range)
{
    return (struct operand){symbol, symbol->symbol.name, range};
}

void construct_enter(struct reader *reader, struct draft_symbol *symbol, enum construct kind)
{
    symbol->class = CLASS_NONTERMINAL;
    symbol->has_rules = true;
    symbol->is_in_notation = true;
    symbol->symbol.construct = kind;
    symbol->construct = ARENA_NEW(reader->arena, struct draft_construct);
    symbol->construct->number = reader->constructs.count;
    symbol->construct->twin = symbol;
    VECTOR_PUSH(reader->arena, &reader->constructs, symbol);
}

struct draft_symbol *construct_new(struct reader *reader, enum construct kind, const char *name,
                                   struct range range)
{
    int length = LONGEST_NAME;

    if (strlen(name) > LONGEST_NAME) {
        while ((name[length] & UTF8_TAIL_MASK) == UTF8_TAIL && length > 1)
            length--;
        name = arena_format(reader->arena, "%.*s...", length, name);
    }

    struct draft_symbol *symbol = symbol_new(reader, name, range);
    construct_enter(reader, symbol, kind);
    return symbol;
}

void construct_add_rule(struct reader *reader, struct draft_symbol *symbol, struct draft_rule *rule)
{
    rule->lhs = (struct draft_item){.symbol = symbol, .range = symbol->symbol.range};
    VECTOR_PUSH(reader->arena, &symbol->construct->rules, rule);
    rule_enter(reader, rule);
}

/* The place for the construct with this key, which is null if there is none yet. */
static struct draft_symbol **key_find(struct reader *reader, const struct text *key)
{
    int number = intern_add(&reader->construct_keys, key->bytes, key->length);

    if (number == reader->constructs_by_key.count)
        VECTOR_PUSH(reader->arena, &reader->constructs_by_key, NULL);
    return &reader->constructs_by_key.items[number];
}

static struct draft_rule *rule_of(struct reader *reader, const struct operand *operands, int count,
                                  struct range range)
{
    struct draft_rule *rule = ARENA_NEW(reader->arena, struct draft_rule);

    rule->opener = range;
    rule->is_implied = true;
    for (int i = 0; i < count; i++)
        VECTOR_PUSH(reader->arena, &rule->items,
                    (struct draft_item){.symbol = operands[i].symbol,
                                        .text = operands[i].text,
                                        .range = operands[i].range});
    return rule;
}

static void implied_rule_add(struct reader *reader, struct draft_symbol *symbol, unsigned usage,
                             struct draft_symbol *first, struct draft_symbol *second)
{
    struct range range = symbol->symbol.range;
    const struct operand operands[] = {{first, NULL, range}, {second, NULL, range}};
    struct draft_rule *rule = rule_of(reader, operands, (first != NULL) + (second != NULL), range);

    construct_add_rule(reader, symbol, rule);
    rule->notes.usage = usage;
}

static void repetition_rules_add(struct reader *reader, struct draft_symbol *star,
                                 struct draft_symbol *plus, struct draft_symbol *round)
{
    implied_rule_add(reader, star, USED_EVERYWHERE, NULL, NULL);
    implied_rule_add(reader, star, USED_BY_TABLE | USED_BY_PREDICTION, star, round);
    implied_rule_add(reader, star, USED_WRITTEN_OUT, plus, NULL);
    implied_rule_add(reader, plus, USED_BY_TABLE | USED_WRITTEN_OUT, round, NULL);
    implied_rule_add(reader, plus, USED_BY_TABLE, plus, round);
    implied_rule_add(reader, plus, USED_WRITTEN_OUT, round, plus);
    implied_rule_add(reader, plus, USED_BY_PREDICTION, round, star);
}

static struct draft_symbol **suffix_find(struct reader *reader, enum construct kind,
                                         struct operand operand)
{
    struct text key = {.arena = reader->arena};

    text_format(&key, "%d %d", (int)kind, symbol_resolve(operand.symbol)->serial);
    return key_find(reader, &key);
}

static struct draft_symbol *suffix_new(struct reader *reader, enum construct kind,
                                       struct operand operand, struct appearance appearance)
{
    const char *sign = kind == CONSTRUCT_OPTION ? "?" : kind == CONSTRUCT_STAR ? "*" : "+";
    const char *name =
        appearance.name ? appearance.name : arena_format(reader->arena, "%s%s", operand.text, sign);
    struct draft_symbol *symbol = construct_new(reader, kind, name, appearance.range);

    symbol->construct->operand = symbol_resolve(operand.symbol);
    *suffix_find(reader, kind, operand) = symbol;
    return symbol;
}

struct operand construct_suffix(struct reader *reader, enum construct kind, struct operand operand,
                                struct appearance appearance)
{
    struct draft_symbol *symbol = *suffix_find(reader, kind, operand);

    if (symbol)
        return operand_of(symbol, appearance.range);
    symbol = suffix_new(reader, kind, operand, appearance);
    if (kind == CONSTRUCT_OPTION) {
        implied_rule_add(reader, symbol, USED_EVERYWHERE, NULL, NULL);
        implied_rule_add(reader, symbol, USED_EVERYWHERE, operand.symbol, NULL);
    } else {
        bool is_star = kind == CONSTRUCT_STAR;
        struct draft_symbol *other =
            suffix_new(reader, is_star ? CONSTRUCT_PLUS : CONSTRUCT_STAR, operand,
                       (struct appearance){NULL, appearance.range});

        repetition_rules_add(reader, is_star ? symbol : other, is_star ? other : symbol,
                             operand.symbol);
    }
    return operand_of(symbol, appearance.range);
}

/* The group without its code: `(',' exp | ';')`. */
static const char *group_name(struct reader *reader, draft_rule_vector rules)
{
    struct text name = {.arena = reader->arena};

    for (int i = 0; i < rules.count && name.length <= LONGEST_NAME; i++) {
        const struct draft_rule *rule = rules.items[i];
        int shown = 0;

        text_add(&name, i == 0 ? "(" : " | ");
        for (int j = 0; j < rule->items.count && name.length <= LONGEST_NAME; j++)
            if (rule->items.items[j].text)
                text_format(&name, "%s%s", shown++ > 0 ? " " : "", rule->items.items[j].text);
        if (shown == 0)
            text_add(&name, "%empty");
    }
    text_add(&name, ")");
    return text_string(&name);
}

/* Returns false if the rule has what makes a group equal to no other. */
static bool rule_key_add(struct text *key, const struct draft_rule *rule)
{
    text_format(key, "|%d %d", rule->copied,
                rule->precedence_token ? symbol_resolve(rule->precedence_token)->serial : -1);
    for (int i = 0; i < rule->items.count; i++)
        text_format(key, " %d", symbol_resolve(rule->items.items[i].symbol)->serial);
    return !code_is_present(&rule->action) && rule->guards.count == 0 &&
           !rule->expectations.shift_reduce && !rule->expectations.reduce_reduce;
}

struct operand construct_group(struct reader *reader, draft_rule_vector rules, const char *tag,
                               struct appearance appearance)
{
    struct text key = {.arena = reader->arena};
    bool is_plain = true;

    text_format(&key, "<%s>", tag ? tag : "");
    for (int i = 0; i < rules.count; i++)
        is_plain &= rule_key_add(&key, rules.items[i]);
    if (is_plain && *key_find(reader, &key))
        return operand_of(*key_find(reader, &key), appearance.range);

    struct draft_symbol *symbol = construct_new(
        reader, CONSTRUCT_GROUP, appearance.name ? appearance.name : group_name(reader, rules),
        appearance.range);
    symbol->symbol.tag = tag;
    symbol->construct->is_list = rules.items[0]->copied == SEQUENCE_IS_LIST;
    for (int i = 0; i < rules.count; i++)
        construct_add_rule(reader, symbol, rules.items[i]);
    if (is_plain)
        *key_find(reader, &key) = symbol;
    return operand_of(symbol, appearance.range);
}

struct operand construct_sequence(struct reader *reader, const struct operand *operands, int count,
                                  int source, struct appearance appearance)
{
    draft_rule_vector rules = {0};
    struct draft_rule *rule = rule_of(reader, operands, count, appearance.range);

    /* `$$ = $1` is what a group does anyway. */
    rule->copied = source == 1 ? 0 : source;
    VECTOR_PUSH(reader->arena, &rules, rule);
    return construct_group(reader, rules, NULL, appearance);
}

struct draft_symbol **constructs_in_order(const struct reader *reader)
{
    int count = reader->constructs.count;
    struct graph holds = graph_new(reader->arena, count);
    struct draft_symbol **ordered = ARENA_ARRAY(reader->arena, struct draft_symbol *, count);

    for (int i = reader->own_rule_count; i < reader->rules.count; i++) {
        const struct draft_rule *rule = reader->rules.items[i];

        for (int j = 0; j < rule->items.count; j++)
            if (rule->items.items[j].symbol->construct)
                graph_add_edge(&holds, rule->lhs.symbol->construct->number,
                               rule->items.items[j].symbol->construct->number);
    }

    const int *order = graph_components(&holds).order;
    for (int i = 0; i < count; i++)
        ordered[i] = reader->constructs.items[order[i]];
    return ordered;
}
