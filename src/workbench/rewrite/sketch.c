/* A sketch is turned into a grammar whenever a stage needs its sets, so that the one analysis
 * serves for both. */
#include "workbench/rewrite/sketch.h"

#include "grammar/useless.h"

#include <string.h>

enum { SKETCH_ROOM = 3000000, STEM_LENGTH_LIMIT = 100, SMALL_NUMBER_LIMIT = 20 };

void sketch_add(struct sketch *sketch, symbol_id nonterminal, symbol_id first, struct side middle,
                symbol_id last)
{
    sketch->room -= middle.length + 2;
    if (sketch->room < 0)
        return;
    symbol_id *symbols = ARENA_ARRAY(sketch->arena, symbol_id, middle.length + 2);
    int length = 0;
    if (first != NO_SYMBOL)
        symbols[length++] = first;
    for (int i = 0; i < middle.length; i++)
        symbols[length++] = middle.symbols[i];
    if (last != NO_SYMBOL)
        symbols[length++] = last;
    VECTOR_PUSH(sketch->arena, &sketch->symbols.items[nonterminal].sides,
                (struct side){symbols, length});
}

side_vector sketch_take(struct sketch *sketch, symbol_id nonterminal)
{
    side_vector sides = sketch->symbols.items[nonterminal].sides;
    sketch->symbols.items[nonterminal].sides = (side_vector){0};
    return sides;
}

static void symbol_add(struct sketch *sketch, const char *name, symbol_id parent)
{
    intern_add(&sketch->names, name, strlen(name));
    VECTOR_PUSH(sketch->arena, &sketch->symbols,
                (struct sketch_symbol){.name = name, .parent = parent});
}

static struct side side_of_rule(struct arena *arena, const struct grammar *grammar,
                                const struct rule *rule)
{
    symbol_id *symbols = ARENA_ARRAY(arena, symbol_id, rule->length);
    int length = 0;
    for (int i = 0; i < rule->length; i++)
        if (!symbol_is_midrule(grammar, rule->rhs[i]))
            symbols[length++] = rule->rhs[i];
    return (struct side){symbols, length};
}

struct sketch sketch_new(struct arena *arena, const struct grammar *grammar)
{
    struct sketch sketch = {
        .arena = arena, .original = grammar, .names = {.arena = arena}, .room = SKETCH_ROOM};
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];
        symbol_add(&sketch, symbol->name, NO_SYMBOL);
        for (int i = 0; !symbol_is_midrule(grammar, id) && i < symbol->rules.count; i++)
            VECTOR_PUSH(arena, &sketch.symbols.items[id].sides,
                        side_of_rule(arena, grammar, &grammar->rules[symbol->rules.items[i]]));
    }
    return sketch;
}

struct sketch sketch_copy(const struct sketch *sketch)
{
    struct sketch copy = {.arena = sketch->arena,
                          .original = sketch->original,
                          .names = {.arena = sketch->arena},
                          .room = sketch->room};
    for (symbol_id id = 0; id < sketch->symbols.count; id++) {
        const struct sketch_symbol *symbol = &sketch->symbols.items[id];
        symbol_add(&copy, symbol->name, symbol->parent);
        copy.symbols.items[id].is_level = symbol->is_level;
        for (int i = 0; i < symbol->sides.count; i++)
            VECTOR_PUSH(copy.arena, &copy.symbols.items[id].sides, symbol->sides.items[i]);
    }
    return copy;
}

symbol_id sketch_invent(struct sketch *sketch, symbol_id parent, const char *suffix)
{
    const char *stem = sketch->symbols.items[parent].name;
    if (strlen(stem) > STEM_LENGTH_LIMIT)
        stem = "part";
    /* The second remainder of `a` is `a_rest2`, even if it is found in `a_rest`. */
    const char *earlier = strstr(stem, suffix);
    if (earlier && sketch->symbols.items[parent].parent != NO_SYMBOL)
        stem = arena_string(sketch->arena, stem, (size_t)(earlier - stem));

    const char *name = arena_format(sketch->arena, "%s%s", stem, suffix);
    for (int number = 2; intern_find(&sketch->names, name, strlen(name)) >= 0; number++) {
        if (number == SMALL_NUMBER_LIMIT)
            number += sketch->symbols.count;
        name = arena_format(sketch->arena, "%s%s%d", stem, suffix, number);
    }
    symbol_add(sketch, name, parent);
    sketch->room--;
    return sketch->symbols.count - 1;
}

static void rules_number(const struct sketch *sketch, struct grammar *grammar, symbol_id symbol,
                         const int_vector *children)
{
    const side_vector *sides = &sketch->symbols.items[symbol].sides;
    for (int i = 0; i < sides->count; i++)
        grammar->rules[grammar->rule_count++] = (struct rule){.lhs = symbol,
                                                              .rhs = sides->items[i].symbols,
                                                              .length = sides->items[i].length,
                                                              .precedence_token = NO_SYMBOL,
                                                              .host = NO_RULE};
    /* A nonterminal's own tail reads best before the levels below it. */
    for (int is_level = 0; is_level <= 1; is_level++)
        for (int i = 0; i < children[symbol].count; i++)
            if (sketch->symbols.items[children[symbol].items[i]].is_level == is_level)
                rules_number(sketch, grammar, children[symbol].items[i], children);
}

static struct grammar *grammar_make(const struct sketch *sketch)
{
    struct arena *arena = sketch->arena;
    const struct grammar *original = sketch->original;
    int symbol_count = sketch->symbols.count;
    struct grammar *grammar = ARENA_NEW(arena, struct grammar);
    *grammar = (struct grammar){.source = original->source,
                                .symbols = ARENA_ARRAY(arena, struct symbol, symbol_count),
                                .symbol_count = symbol_count,
                                .token_count = original->token_count,
                                .start = original->start};
    int_vector *children = ARENA_ARRAY(arena, int_vector, symbol_count);
    int rule_count = 0;
    for (symbol_id id = 0; id < symbol_count; id++) {
        const struct sketch_symbol *symbol = &sketch->symbols.items[id];
        grammar->symbols[id] = symbol_is_token(original, id)
                                   ? original->symbols[id]
                                   : (struct symbol){.name = symbol->name, .fallback = NO_SYMBOL};
        rule_count += symbol->sides.count;
        if (symbol->parent != NO_SYMBOL)
            VECTOR_PUSH(arena, &children[symbol->parent], id);
    }
    grammar->rules = ARENA_ARRAY(arena, struct rule, rule_count);
    for (symbol_id id = original->token_count; id < original->symbol_count; id++)
        rules_number(sketch, grammar, id, children);

    struct diagnostics silence = {0};
    useless_mark(arena, grammar, ARENA_ARRAY(arena, bool, symbol_count), &silence);
    return grammar;
}

const struct grammar *sketch_settle(struct sketch *sketch)
{
    const struct grammar *grammar = grammar_make(sketch);
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        const int_vector *rules = &grammar->symbols[id].rules;
        side_vector *sides = &sketch->symbols.items[id].sides;
        sides->count = rules->count;
        for (int i = 0; i < rules->count; i++) {
            const struct rule *rule = &grammar->rules[rules->items[i]];
            sides->items[i] = (struct side){rule->rhs, rule->length};
        }
    }
    return grammar_make(sketch);
}
