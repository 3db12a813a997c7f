/* Turns an ambiguous nonterminal of operators into a cascade, with a level for each precedence:
 *
 *     e: e '+' e | e '*' e | '-' e | NUM        e:   e '+' e_2 | e_2
 *                                               e_2: e_2 '*' e_3 | e_3
 *                                               e_3: '-' e_3 | NUM
 *
 * Prefix and postfix operators go to the last levels whatever their precedence, since anywhere else
 * they would lose sentences such as `a * -b`. */
#include "workbench/rewrite/sketch.h"

enum fixity { FIXITY_NONE, FIXITY_PREFIX, FIXITY_POSTFIX, FIXITY_INFIX, FIXITY_COUNT };

struct operator_rule {
    struct side side;
    enum fixity fixity;
    int precedence;
    enum associativity associativity;
};

struct cascade {
    struct sketch *sketch;
    symbol_id top;
    VECTOR(struct operator_rule) rules;
    int counts[FIXITY_COUNT];
    int level_count;
};

static enum fixity fixity_of(struct side side, symbol_id nonterminal)
{
    bool opens = side_first(side) == nonterminal;
    bool closes = side.length > 0 && side.symbols[side.length - 1] == nonterminal;
    if (opens)
        return closes ? FIXITY_INFIX : FIXITY_POSTFIX;
    return closes ? FIXITY_PREFIX : FIXITY_NONE;
}

/* The sides are still those of the original, in its order. `a: a` adds nothing, and is left out. */
static void rules_collect(struct cascade *cascade)
{
    const struct grammar *grammar = cascade->sketch->original;
    const side_vector *sides = &cascade->sketch->symbols.items[cascade->top].sides;
    for (int i = 0; i < sides->count; i++) {
        struct operator_rule rule = {.side = sides->items[i],
                                     .fixity = fixity_of(sides->items[i], cascade->top)};
        symbol_id marker =
            grammar->rules[grammar->symbols[cascade->top].rules.items[i]].precedence_token;
        if (marker != NO_SYMBOL) {
            rule.precedence = grammar->symbols[marker].precedence;
            rule.associativity = grammar->symbols[marker].associativity;
        }
        if (rule.fixity == FIXITY_INFIX && rule.side.length == 1)
            continue;
        cascade->counts[rule.fixity]++;
        VECTOR_PUSH(cascade->sketch->arena, &cascade->rules, rule);
    }
}

/* Whether a level that takes just one operator refuses no more than the parser does. That needs
 * the parser to rank operators as the cascade does, and the unary ones to bind tighter. */
static bool level_may_refuse(const struct cascade *cascade, int level)
{
    const struct grammar *grammar = cascade->sketch->original;
    for (int i = 0; i < cascade->rules.count; i++) {
        const struct operator_rule *rule = &cascade->rules.items[i];
        if (rule->fixity == FIXITY_PREFIX && rule->precedence <= level)
            return false;
        if (rule->fixity != FIXITY_INFIX && rule->fixity != FIXITY_POSTFIX)
            continue;
        symbol_id sign = rule->side.symbols[1];
        int rank = symbol_is_token(grammar, sign) ? grammar->symbols[sign].precedence : 0;
        if (rule->fixity == FIXITY_INFIX ? rank == 0 || rank != rule->precedence : rank <= level)
            return false;
    }
    return true;
}

/* The lowest precedence of an infix rule above `level`, or -1. */
static int level_next(const struct cascade *cascade, int level)
{
    int next = -1;
    for (int i = 0; i < cascade->rules.count; i++) {
        const struct operator_rule *rule = &cascade->rules.items[i];
        if (rule->fixity == FIXITY_INFIX && rule->precedence > level &&
            (next < 0 || rule->precedence < next))
            next = rule->precedence;
    }
    return next;
}

static symbol_id level_invent(struct cascade *cascade)
{
    symbol_id level =
        sketch_invent(cascade->sketch, cascade->top,
                      arena_format(cascade->sketch->arena, "_%d", ++cascade->level_count));
    cascade->sketch->symbols.items[level].is_level = true;
    return level;
}

/* Gives `own` the infix rules of the level, and returns the nonterminal of their operands. */
static symbol_id infix_level_add(struct cascade *cascade, symbol_id own, int level)
{
    symbol_id operand = level_invent(cascade);
    bool may_refuse = level_may_refuse(cascade, level);
    for (int i = 0; i < cascade->rules.count; i++) {
        const struct operator_rule *rule = &cascade->rules.items[i];
        if (rule->fixity != FIXITY_INFIX || rule->precedence != level)
            continue;
        bool is_right = rule->associativity == ASSOC_RIGHT;
        bool is_single = rule->associativity == ASSOC_NONASSOC && may_refuse;
        sketch_add(cascade->sketch, own, is_right || is_single ? operand : own,
                   side_trim(rule->side, 1, 1), is_right ? own : operand);
    }
    sketch_add(cascade->sketch, own, operand, NO_SIDE, NO_SYMBOL);
    return operand;
}

static void plain_rules_add(const struct cascade *cascade, symbol_id own, enum fixity fixity)
{
    bool opens = fixity == FIXITY_POSTFIX;
    bool closes = fixity == FIXITY_PREFIX;
    for (int i = 0; i < cascade->rules.count; i++)
        if (cascade->rules.items[i].fixity == fixity)
            sketch_add(cascade->sketch, own, opens ? own : NO_SYMBOL,
                       side_trim(cascade->rules.items[i].side, opens, closes),
                       closes ? own : NO_SYMBOL);
}

static void cascade_build(struct sketch *sketch, symbol_id top)
{
    struct cascade cascade = {.sketch = sketch, .top = top, .level_count = 1};
    rules_collect(&cascade);
    bool has_both = cascade.counts[FIXITY_PREFIX] > 0 && cascade.counts[FIXITY_POSTFIX] > 0;
    if (cascade.counts[FIXITY_INFIX] == 0 && !has_both)
        return;

    sketch_take(sketch, top);
    symbol_id own = top;
    for (int level = level_next(&cascade, -1); level >= 0; level = level_next(&cascade, level))
        own = infix_level_add(&cascade, own, level);
    plain_rules_add(&cascade, own, FIXITY_PREFIX);
    if (has_both) {
        symbol_id operand = level_invent(&cascade);
        sketch_add(sketch, own, operand, NO_SIDE, NO_SYMBOL);
        own = operand;
    }
    plain_rules_add(&cascade, own, FIXITY_POSTFIX);
    plain_rules_add(&cascade, own, FIXITY_NONE);
}

void operators_layer(struct sketch *sketch)
{
    const struct grammar *grammar = sketch->original;
    for (symbol_id symbol = grammar->token_count + 1; symbol < grammar->symbol_count; symbol++)
        cascade_build(sketch, symbol);
}
