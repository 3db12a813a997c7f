/* A name from an enclosing alternative is a place below the rule, as `$0` and `$-1` are. How far
 * below depends on how that alternative is written out, and a repetition lies on its own value from
 * the second round on. So a construct with such names becomes one nonterminal for each set of
 * distances, and so does a mid-rule action. All of those share their actions' text. */
#include "expand/plain.h"

#include "expand/binders.h"
#include "expand/preamble.h"
#include "grammar/limits.h"
#include "grammar/markers.h"
#include "grammar/useless.h"
#include "support/intern.h"

/* A nonterminal of the plain grammar. */
struct copy {
    symbol_id id;
    symbol_id symbol;   /* as written */
    rule_id only;       /* the one rule that it has, or NO_RULE for all */
    const int *indices; /* by free binder of the symbol: the n of the `$n` or `@n` for it */
};

struct builder {
    struct arena *arena;
    struct arena *scratch;
    struct expansion *expansion;
    const struct grammar *written;
    const int_vector *free_binders; /* by symbol */
    int_vector *rules_of;           /* by symbol: all its rules, also the useless ones */
    VECTOR(struct symbol) symbols;
    VECTOR(struct rule) rules;
    VECTOR(struct provenance) provenances;
    struct intern keys;
    VECTOR(struct copy) copies; /* by number in `keys` */
    int made;                   /* how many of those have their rules */
    rule_id *last_made;         /* by rule as written: its last plain one, or RULE_ACCEPT */
    int size;
    bool has_failed;
};

/* A plain rule in the making. */
struct site {
    struct copy lhs;
    struct shape shape;
};

static void limit_check(struct builder *builder, int count, struct range range, int limit,
                        const char *what)
{
    if (count > limit && !builder->has_failed)
        builder->has_failed = !expansion_refuse(builder->expansion, range, limit, what);
}

/* The n of the `$n` or `@n` that the binder is, for code at the position in the rule of `parent`.
 */
static int binder_index(const struct builder *builder, const struct site *site,
                        const struct part *parent, int position, int binder)
{
    enum reference_kind kind = REFERENCE_VALUE;
    const struct part *part = binder_find_part(builder->written, parent, position, binder, &kind);
    const int_vector *binders = &builder->free_binders[site->lhs.symbol];

    return part ? part_index(builder->written, part, kind)
                : site->lhs.indices[ints_search(binders->items, binders->count, binder)];
}

/* For code that runs before the rule's end, and so finds all that it refers to on the stack. */
static struct code early_code_place(const struct builder *builder, const struct site *site,
                                    const struct part *parent, int position, struct code code)
{
    code = code_copy(builder->arena, code);
    for (int i = 0; i < code.references.count; i++) {
        struct reference *reference = &code.references.items[i];

        if (reference->binder)
            reference->index = binder_index(builder, site, parent, 0, reference->binder);
        else if (reference->index > 0 && reference->index <= position)
            reference->index =
                part_index(builder->written, &parent->parts[reference->index - 1], reference->kind);
        reference->binder = 0;
    }
    return code;
}

static void rule_add(struct builder *builder, struct rule rule, struct provenance provenance)
{
    rule_id id = builder->rules.count;
    rule_id *last = &builder->last_made[provenance.rule];

    rule.is_useless = false;
    VECTOR_PUSH(builder->arena, &builder->rules, rule);
    if (*last != RULE_ACCEPT && code_is_present(&rule.action)) {
        struct rule *earlier = &builder->rules.items[*last];

        builder->rules.items[id].sibling =
            earlier->sibling == RULE_ACCEPT ? *last : earlier->sibling;
        earlier->sibling = id;
    }
    *last = id;
    VECTOR_PUSH(builder->scratch, &builder->provenances, provenance);
    builder->size += 1 + provenance.shape.size + rule.action.references.count;
    limit_check(builder, builder->rules.count, rule.range, LIMIT_RULES,
                "rules, once the notation is expanded");
    limit_check(builder, builder->size, rule.range, LIMIT_EXPANSION,
                "symbols in what the notation expands to");
}

static symbol_id symbol_add(struct builder *builder, symbol_id original)
{
    struct symbol symbol = builder->written->symbols[original];

    symbol.origin = original;
    symbol.rules = (int_vector){0};
    if (original >= builder->written->notation->first_construct)
        symbol.identifier = NULL;
    VECTOR_PUSH(builder->arena, &builder->symbols, symbol);
    limit_check(builder, builder->symbols.count, symbol.range, LIMIT_SYMBOLS,
                "symbols, once the notation is expanded");
    return builder->symbols.count - 1;
}

/* The copy with the key, which starts with the symbol and its one rule. A new one has no `id`. */
static struct copy *copy_find(struct builder *builder, int_vector key)
{
    int number = intern_ints(&builder->keys, key.items, key.count);
    const int *kept = builder->keys.keys.items[number].bytes;

    if (number == builder->copies.count)
        VECTOR_PUSH(builder->scratch, &builder->copies,
                    (struct copy){NO_SYMBOL, kept[0], kept[1], kept + 2});
    return &builder->copies.items[number];
}

/* Its rule is added at once, to precede its host. */
static symbol_id midrule_get(struct builder *builder, const struct site *site,
                             const struct part *leaf)
{
    rule_id original = builder->rules_of[leaf->symbol].items[0];
    struct rule rule = builder->written->rules[original];
    int_vector key = {0};

    rule.action = early_code_place(builder, site, leaf->parent, leaf->position, rule.action);
    rule.visible = leaf->first;
    VECTOR_PUSH(builder->scratch, &key, leaf->symbol);
    VECTOR_PUSH(builder->scratch, &key, original);
    for (int i = 0; i < rule.action.references.count; i++)
        if (!rule.action.references.items[i].is_result)
            VECTOR_PUSH(builder->scratch, &key,
                        rule.action.references.items[i].index - leaf->first);
    builder->size += key.count;

    struct copy *copy = copy_find(builder, key);
    if (copy->id == NO_SYMBOL) {
        bool keeps_number = leaf->symbol < builder->written->notation->first_construct &&
                            builder->last_made[original] == RULE_ACCEPT;

        rule.lhs = copy->id = keeps_number ? leaf->symbol : symbol_add(builder, leaf->symbol);
        rule_add(builder, rule, (struct provenance){.rule = original});
    }
    return copy->id;
}

/* A kept alternative has only its own values. */
static void symbol_narrow(const struct builder *builder, struct symbol *symbol, rule_id only)
{
    const struct notation *notation = builder->written->notation;

    symbol->range = builder->written->rules[only].range;
    symbol->may_be_zero &= !notation->rules[only].sets_result;
    if (notation->symbols[symbol->origin].has_mixed_destructors)
        symbol->destructor = notation->rules[only].destructor;
}

static symbol_id construct_get(struct builder *builder, const struct site *site,
                               const struct part *leaf)
{
    const struct grammar *written = builder->written;
    symbol_id symbol = expansion_symbol(builder->expansion, leaf->symbol);
    const int_vector *binders = &builder->free_binders[symbol];
    rule_id only = NO_RULE;
    int_vector key = {0};

    if (leaf->choice->kind != CHOICE_WHOLE) {
        const int_vector *rules = &builder->rules_of[leaf->symbol];

        only = builder->rules_of[symbol]
                   .items[ints_search(rules->items, rules->count, leaf->choice->rule)];
    }
    VECTOR_PUSH(builder->scratch, &key, symbol);
    VECTOR_PUSH(builder->scratch, &key, only);
    for (int i = 0; i < binders->count; i++) {
        int index = binder_index(builder, site, leaf->parent, leaf->position, binders->items[i]) -
                    leaf->first;

        limit_check(
            builder, -index, written->symbols[symbol].range, LIMIT_RULE_LENGTH,
            "values between an action and a name that it reaches, as through a right-recursive "
            "template (recur on the left, or use `*`)");
        VECTOR_PUSH(builder->scratch, &key, index);
    }
    builder->size += key.count;

    struct copy *copy = copy_find(builder, key);
    if (copy->id == NO_SYMBOL) {
        copy->id = symbol_add(builder, symbol);
        if (only != NO_RULE)
            symbol_narrow(builder, &builder->symbols.items[copy->id], only);
    }
    return copy->id;
}

static symbol_id leaf_symbol(struct builder *builder, const struct site *site,
                             const struct part *leaf)
{
    if (symbol_is_midrule(builder->written, leaf->symbol))
        return midrule_get(builder, site, leaf);
    return leaf->symbol < builder->written->notation->first_construct
               ? leaf->symbol
               : construct_get(builder, site, leaf);
}

/* A construct may be written in many places, so only the rule's own items have telling ranges. */
static struct range leaf_range(const struct grammar *written, const struct part *leaf)
{
    while (leaf->parent->parent)
        leaf = leaf->parent;
    return written->rules[leaf->parent->choice->rule].rhs_ranges[leaf->position];
}

static void right_side_make(struct builder *builder, const struct site *site, struct rule *rule)
{
    int length = site->shape.leaves.count;
    symbol_id *rhs = ARENA_ARRAY(builder->arena, symbol_id, length);
    struct range *ranges = ARENA_ARRAY(builder->arena, struct range, length);
    rule_id first_midrule = builder->rules.count;

    for (int i = 0; i < length; i++) {
        rhs[i] = leaf_symbol(builder, site, site->shape.leaves.items[i]);
        ranges[i] = leaf_range(builder->written, site->shape.leaves.items[i]);
    }
    for (rule_id id = first_midrule; id < builder->rules.count; id++)
        builder->rules.items[id].host = builder->rules.count;
    rule->rhs = rhs;
    rule->rhs_ranges = ranges;
    rule->length = rule->visible = length;
}

static void code_make(struct builder *builder, const struct site *site, struct rule *rule)
{
    rule->guards = (guard_vector){0};
    for (int i = 0; i < site->shape.guards.count; i++) {
        struct placed_guard placed = site->shape.guards.items[i];
        struct guard guard = {placed.position,
                              early_code_place(builder, site, placed.part, placed.guard->position,
                                               placed.guard->code)};

        VECTOR_PUSH(builder->arena, &rule->guards, guard);
        builder->size += 1 + guard.code.references.count;
    }
    rule->action = code_copy(builder->arena, rule->action);
    preamble_make(builder->arena, builder->written, &site->shape, rule);
    for (int i = 0; i < rule->preamble.instructions.count; i++)
        builder->size += 1 + rule->preamble.instructions.items[i].code.references.count;
    for (int i = 0; i < rule->action.references.count; i++) {
        struct reference *reference = &rule->action.references.items[i];

        if (reference->binder)
            reference->index = binder_index(builder, site, site->shape.root, 0, reference->binder);
        reference->binder = 0;
    }
}

static void variants_add(struct builder *builder, struct copy lhs, rule_id original)
{
    const struct grammar *written = builder->written;
    variant_vector variants = builder->expansion->variants[original];

    for (int i = 0; i < variants.count && !builder->has_failed; i++) {
        struct site site = {lhs, shape_of(builder->scratch, written, variants.items[i])};
        struct rule rule = written->rules[original];

        rule.lhs = lhs.id;
        rule.precedence_token = shape_precedence(written, &site.shape);
        right_side_make(builder, &site, &rule);
        code_make(builder, &site, &rule);
        rule_add(builder, rule, (struct provenance){original, i, site.shape});
    }
}

static void copies_make(struct builder *builder)
{
    const struct notation *notation = builder->written->notation;

    for (; builder->made < builder->copies.count && !builder->has_failed; builder->made++) {
        struct copy copy = builder->copies.items[builder->made];
        const int_vector *rules = &builder->rules_of[copy.symbol];

        for (int i = 0; builder->written->symbols[copy.symbol].construct && i < rules->count; i++)
            if (copy.only == NO_RULE
                    ? notation->rules[rules->items[i]].usage & builder->expansion->usage
                    : copy.only == rules->items[i])
                variants_add(builder, copy, rules->items[i]);
    }
}

/* Constructs follow the nonterminal that first has them. But the order of rules is that in which
 * guards are tried, so with guards they follow the very rule. */
static void rules_make(struct builder *builder)
{
    const struct grammar *written = builder->written;
    const int no_indices[1] = {0};
    bool has_guards = grammar_has_guards(written);
    symbol_id previous = NO_SYMBOL;

    for (rule_id id = RULE_ACCEPT + 1; id < written->rule_count; id++) {
        symbol_id lhs = written->rules[id].lhs;

        if (lhs >= written->notation->first_construct || written->rules[id].host != NO_RULE)
            continue;
        if (has_guards || lhs != previous)
            copies_make(builder);
        variants_add(builder, (struct copy){lhs, lhs, NO_RULE, no_indices}, id);
        previous = lhs;
    }
    copies_make(builder);
}

static struct grammar *grammar_finish(const struct builder *builder)
{
    struct grammar *grammar = arena_copy(builder->arena, builder->written, 1, sizeof *grammar);
    struct diagnostics silence = {0};

    grammar->notation = NULL;
    grammar->written = builder->written;
    grammar->symbols = builder->symbols.items;
    grammar->symbol_count = builder->symbols.count;
    grammar->rules = builder->rules.items;
    grammar->rule_count = builder->rules.count;
    useless_mark(builder->arena, grammar,
                 ARENA_ARRAY(builder->scratch, bool, grammar->symbol_count), &silence);
    return grammar;
}

struct plain plain_make(struct arena *arena, struct arena *scratch, struct expansion *expansion)
{
    const struct grammar *written = expansion->written;
    struct builder builder = {.arena = arena,
                              .scratch = scratch,
                              .expansion = expansion,
                              .written = written,
                              .free_binders = binders_find_free(scratch, written),
                              .rules_of = ARENA_ARRAY(scratch, int_vector, written->symbol_count),
                              .keys.arena = scratch,
                              .last_made = arena_ints(scratch, written->rule_count, RULE_ACCEPT)};

    for (rule_id id = 0; id < written->rule_count; id++)
        VECTOR_PUSH(scratch, &builder.rules_of[written->rules[id].lhs], id);
    for (symbol_id id = 0; id < written->notation->first_construct; id++)
        symbol_add(&builder, id);
    rule_add(&builder, written->rules[RULE_ACCEPT], (struct provenance){.rule = RULE_ACCEPT});
    rules_make(&builder);
    if (builder.has_failed)
        return (struct plain){0};
    return (struct plain){grammar_finish(&builder), builder.provenances.items};
}
