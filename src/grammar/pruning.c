/* A useful rule mentions only useful symbols, and a mid-rule action is useful just if its host is.
 * So every number in what is kept has a new one. */
#include "grammar/pruning.h"

struct renumbering {
    symbol_id *symbols;
    rule_id *rules;
};

static struct symbol symbol_renumber(struct arena *arena, struct symbol symbol,
                                     struct renumbering numbers)
{
    int_vector rules = {0};

    for (int i = 0; i < symbol.rules.count; i++)
        VECTOR_PUSH(arena, &rules, numbers.rules[symbol.rules.items[i]]);
    symbol.rules = rules;
    return symbol;
}

static struct rule rule_renumber(struct arena *arena, struct rule rule, struct renumbering numbers)
{
    symbol_id *rhs = ARENA_ARRAY(arena, symbol_id, rule.length);

    for (int i = 0; i < rule.length; i++)
        rhs[i] = numbers.symbols[rule.rhs[i]];
    rule.rhs = rhs;
    rule.lhs = numbers.symbols[rule.lhs];
    if (rule.host != NO_RULE)
        rule.host = numbers.rules[rule.host];
    rule.sibling = numbers.rules[rule.sibling];

    struct instruction *instructions =
        arena_copy(arena, rule.preamble.instructions.items,
                   (size_t)rule.preamble.instructions.count, sizeof *instructions);
    for (int i = 0; i < rule.preamble.instructions.count; i++)
        instructions[i].symbol = numbers.symbols[instructions[i].symbol];
    rule.preamble.instructions.items = instructions;
    return rule;
}

const struct grammar *grammar_prune(struct arena *arena, const struct grammar *whole)
{
    struct renumbering numbers = {arena_ints(arena, whole->symbol_count, NO_SYMBOL),
                                  arena_ints(arena, whole->rule_count, NO_RULE)};
    struct grammar *pruned = arena_copy(arena, whole, 1, sizeof *whole);

    pruned->symbol_count = 0;
    for (symbol_id id = 0; id < whole->symbol_count; id++)
        if (!whole->symbols[id].is_useless)
            numbers.symbols[id] = pruned->symbol_count++;
    pruned->rule_count = 0;
    for (rule_id id = 0; id < whole->rule_count; id++)
        if (!whole->rules[id].is_useless)
            numbers.rules[id] = pruned->rule_count++;
    if (pruned->symbol_count == whole->symbol_count && pruned->rule_count == whole->rule_count)
        return whole;

    pruned->whole = whole;
    pruned->start = numbers.symbols[whole->start];
    pruned->starts.items = arena_copy(arena, whole->starts.items, (size_t)whole->starts.count,
                                      sizeof *whole->starts.items);
    for (int i = 0; i < whole->starts.count; i++)
        pruned->starts.items[i].symbol = numbers.symbols[whole->starts.items[i].symbol];
    pruned->symbols = ARENA_ARRAY(arena, struct symbol, pruned->symbol_count);
    for (symbol_id id = 0; id < whole->symbol_count; id++)
        if (numbers.symbols[id] != NO_SYMBOL)
            pruned->symbols[numbers.symbols[id]] =
                symbol_renumber(arena, whole->symbols[id], numbers);
    pruned->rules = ARENA_ARRAY(arena, struct rule, pruned->rule_count);
    for (rule_id id = 0; id < whole->rule_count; id++)
        if (numbers.rules[id] != NO_RULE)
            pruned->rules[numbers.rules[id]] = rule_renumber(arena, whole->rules[id], numbers);
    return pruned;
}
