/* Each alternative becomes one rule, after an empty rule for each of its mid-rule actions. */
#include "front/assemble.h"

#include "front/rules.h"
#include "front/symbols.h"

static void rule_add(struct grammar *grammar, struct rule rule)
{
    grammar->rules[grammar->rule_count++] = rule;
}

static void accept_rule_add(struct reader *reader)
{
    struct grammar *grammar = reader->grammar;
    struct range range = grammar->symbols[grammar->start].range;
    const symbol_id rhs[] = {grammar->start, SYMBOL_END};
    const struct range ranges[] = {range, range};

    rule_add(grammar,
             (struct rule){.lhs = grammar->token_count,
                           .rhs = arena_copy(reader->arena, rhs, 2, sizeof *rhs),
                           .length = 2,
                           .rhs_ranges = arena_copy(reader->arena, ranges, 2, sizeof *ranges),
                           .range = range,
                           .precedence_token = NO_SYMBOL,
                           .visible = 2,
                           .host = NO_RULE});
}

static void midrules_add(struct grammar *grammar, const struct draft_rule *draft)
{
    rule_id first = grammar->rule_count;

    for (int i = 0; i < draft->items.count; i++) {
        const struct draft_item *item = &draft->items.items[i];

        if (item->symbol->is_midrule)
            rule_add(grammar, (struct rule){.lhs = item->symbol->id,
                                            .range = item->range,
                                            .precedence_token = NO_SYMBOL,
                                            .action = item->action,
                                            .visible = i,
                                            .shift_reduce = item->expectations.shift_reduce,
                                            .reduce_reduce = item->expectations.reduce_reduce});
    }
    for (rule_id rule = first; rule < grammar->rule_count; rule++)
        grammar->rules[rule].host = grammar->rule_count;
}

static void alternative_add(struct reader *reader, struct draft_rule *draft)
{
    int length = draft->items.count;
    symbol_id *rhs = ARENA_ARRAY(reader->arena, symbol_id, length);
    struct range *ranges = ARENA_ARRAY(reader->arena, struct range, length);
    symbol_id precedence_token = NO_SYMBOL;

    for (int i = 0; i < length; i++) {
        rhs[i] = symbol_resolve(draft->items.items[i].symbol)->id;
        ranges[i] = draft->items.items[i].range;
        if (symbol_is_token(reader->grammar, rhs[i]) && !reader->no_default_precedence)
            precedence_token = rhs[i];
    }
    if (draft->precedence_token)
        precedence_token = symbol_resolve(draft->precedence_token)->id;

    midrules_add(reader->grammar, draft);
    draft->id = reader->grammar->rule_count;
    rule_add(reader->grammar, (struct rule){.lhs = draft->lhs.symbol->id,
                                            .rhs = rhs,
                                            .length = length,
                                            .rhs_ranges = ranges,
                                            .range = rule_range(draft),
                                            .precedence_token = precedence_token,
                                            .action = draft->action,
                                            .guards = draft->guards,
                                            .visible = length,
                                            .host = NO_RULE,
                                            .shift_reduce = draft->expectations.shift_reduce,
                                            .reduce_reduce = draft->expectations.reduce_reduce});
}

static void starts_add(struct reader *reader)
{
    struct grammar *grammar = reader->grammar;
    const struct draft_item *first = &reader->rules.items[0]->lhs;

    for (int i = 0; i < reader->starts.count; i++) {
        const struct draft_symbol *start = reader->starts.items[i];

        VECTOR_PUSH(reader->arena, &grammar->starts, (struct start){start->id, start->start_range});
    }
    if (reader->starts.count == 0)
        VECTOR_PUSH(reader->arena, &grammar->starts,
                    (struct start){first->symbol->id, first->range});
    grammar->start = grammar->starts.items[0].symbol;
}

void grammar_assemble(struct reader *reader)
{
    struct grammar *grammar = reader->grammar;

    grammar->symbols = ARENA_ARRAY(reader->arena, struct symbol, grammar->symbol_count);
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const struct draft_symbol *draft = reader->symbols.items[id];

        grammar->symbols[id] = draft->symbol;
        grammar->symbols[id].fallback =
            draft->fallback.symbol ? draft->fallback.symbol->id : NO_SYMBOL;
        if (reader->settings->as_bison && draft->is_midrule && draft->carries_value)
            grammar->symbols[id].name++; /* $@1 becomes @1 */
    }
    starts_add(reader);

    grammar->rules =
        ARENA_ARRAY(reader->arena, struct rule, 1 + reader->rules.count + reader->midrule_count);
    accept_rule_add(reader);
    for (int i = 0; i < reader->rules.count; i++)
        alternative_add(reader, reader->rules.items[i]);
}
