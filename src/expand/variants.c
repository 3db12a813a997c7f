/* To write a construct out is to replace one variant by several, one for each of its alternatives.
 * An alternative with an action is kept as a nonterminal, so that the action still runs where it is
 * written. Only that of an %inline rule waits for the end of the rule that it is put into. */
#include "expand/variants.h"

#include "grammar/limits.h"

/* Laying out a shape again and again is cheaper than keeping what it expands to. */
enum { WORK_LIMIT = 20 * LIMIT_EXPANSION };

enum { MOST_FOR_REPAIR = 16 };

bool expansion_refuse(struct expansion *expansion, struct range range, int limit, const char *what)
{
    expansion->problem =
        arena_format(expansion->arena, "too many %s: the limit is %d", what, limit);
    expansion->problem_range = range;
    return false;
}

static struct written_choice choice_spliced(struct expansion *expansion, rule_id rule)
{
    int length = expansion->written->rules[rule].length;

    return (struct written_choice){CHOICE_SPLICED, rule,
                                   ARENA_ARRAY(expansion->arena, struct written_choice, length)};
}

static bool rule_can_splice(const struct expansion *expansion, const struct part *leaf, rule_id id)
{
    const struct grammar *written = expansion->written;
    const struct rule *rule = &written->rules[id];
    const struct code *destructor = written->notation->rules[id].destructor;
    unsigned pins = leaf->holds;

    if (reach_passes(expansion->reach, &written->rules[leaf->parent->choice->rule], leaf->position,
                     pins != 0))
        return false;
    if (code_is_present(&rule->action))
        return written->symbols[rule->lhs].construct == CONSTRUCT_INLINE && !pins &&
               !rule->action.is_singular && !(destructor && destructor->is_singular);
    if (rule->length == 0)
        return !pins || (!(pins & leaf->inherited_holds) && rule->guards.count == 0);
    return (!(pins & HOLD_VALUE) || written->notation->rules[id].source > 0) &&
           (!(pins & HOLD_LOCATION) || rule->length == 1);
}

static bool rule_unfolds(const struct grammar *written, rule_id id)
{
    return written->notation->rules[id].usage & USED_WRITTEN_OUT;
}

bool leaf_can_unfold(const struct expansion *expansion, const struct part *leaf)
{
    const struct symbol *symbol = &expansion->written->symbols[leaf->symbol];
    bool is_own_loop = leaf->depth == 1 && leaf->parent->symbol == leaf->symbol &&
                       construct_is_repetition(symbol->construct);

    return leaf->choice->kind == CHOICE_WHOLE && construct_is_transparent(symbol->construct) &&
           !symbol->is_useless && !is_own_loop &&
           (symbol->construct == CONSTRUCT_INLINE || leaf->depth <= 2 * LIMIT_NESTING);
}

bool leaf_can_splice(const struct expansion *expansion, const struct part *leaf)
{
    const struct grammar *written = expansion->written;
    const int_vector *rules = &written->symbols[leaf->symbol].rules;

    for (int i = 0; leaf_can_unfold(expansion, leaf) && i < rules->count; i++)
        if (rule_unfolds(written, rules->items[i]) &&
            rule_can_splice(expansion, leaf, rules->items[i]))
            return true;
    return false;
}

/* The whole variant, with the choice in place of the part's. */
static const struct written_choice *
variant_with(struct expansion *expansion, const struct part *part, struct written_choice choice)
{
    for (; part->parent; part = part->parent) {
        const struct written_choice *outer = part->parent->choice;
        int length = expansion->written->rules[outer->rule].length;
        struct written_choice *inner =
            arena_copy(expansion->arena, outer->inner, (size_t)length, sizeof *inner);

        inner[part->position] = choice;
        choice = (struct written_choice){CHOICE_SPLICED, outer->rule, inner};
    }
    return arena_copy(expansion->arena, &choice, 1, sizeof choice);
}

/* Something empty lies at the end of the token before it. So where it would come first in a
 * location that is used, the location would start too early. */
static bool leaf_misleads_location(const struct expansion *expansion, const struct part *leaf)
{
    const struct grammar *written = expansion->written;

    if (!expansion->minds_locations || !expansion->nullable[leaf->symbol])
        return false;
    if (leaf->first == 0)
        return true;
    for (const struct part *part = leaf; part->parent && part->first == leaf->first;
         part = part->parent)
        if (part_notes(written, part)->is_located && expansion->usage == USED_BY_TABLE &&
            written->symbols[leaf->symbol].construct == CONSTRUCT_STAR)
            return true;
    return false;
}

/* Such a leaf is reduced on any wrong token. A repair could then no longer add a round, such as by
 * inserting a comma, and still run the actions. */
static bool leaf_hinders_repair(const struct expansion *expansion, const struct part *leaf)
{
    return expansion->ends_in_repetition && expansion->ends_in_repetition[leaf->symbol] &&
           !construct_is_repetition(expansion->written->symbols[leaf->symbol].construct);
}

/* The first leaf that cannot stay as it is, or null. The rule has `count` other variants. */
static const struct part *leaf_due(const struct expansion *expansion, const struct shape *shape,
                                   int count)
{
    const struct grammar *written = expansion->written;

    for (int i = 0; i < shape->leaves.count; i++) {
        const struct part *leaf = shape->leaves.items[i];

        if (!leaf_can_unfold(expansion, leaf))
            continue;
        if (written->symbols[leaf->symbol].construct == CONSTRUCT_INLINE ||
            written->notation->symbols[leaf->symbol].has_mixed_destructors ||
            ((leaf_misleads_location(expansion, leaf) ||
              (count < MOST_FOR_REPAIR && leaf_hinders_repair(expansion, leaf))) &&
             leaf_can_splice(expansion, leaf)))
            return leaf;
    }
    return NULL;
}

/* Pushes the variants so that the first alternative's is on top. */
static void alternatives_push(struct expansion *expansion, const struct part *leaf,
                              variant_vector *waiting)
{
    const struct grammar *written = expansion->written;
    const int_vector *rules = &written->symbols[leaf->symbol].rules;
    /* A parser that predicts makes a loop only of `x*: x* x`. */
    bool is_round = expansion->usage == USED_BY_PREDICTION && leaf->depth == 1 &&
                    written->symbols[leaf->parent->symbol].construct == CONSTRUCT_STAR;

    for (int i = rules->count - 1; i >= 0; i--) {
        rule_id rule = rules->items[i];

        if (!rule_unfolds(written, rule))
            continue;

        const struct written_choice *variant =
            variant_with(expansion, leaf,
                         !is_round && rule_can_splice(expansion, leaf, rule)
                             ? choice_spliced(expansion, rule)
                             : (struct written_choice){CHOICE_KEPT, rule, NULL});
        VECTOR_PUSH(expansion->arena, waiting, variant);
    }
}

/* Moves the waiting variants to `variants`, writing out what is due in them. */
static bool variants_settle(struct expansion *expansion, variant_vector waiting,
                            variant_vector *variants)
{
    while (waiting.count > 0) {
        struct arena scratch = {0};
        const struct written_choice *variant = waiting.items[--waiting.count];
        struct range range = expansion->written->rules[variant->rule].range;
        struct shape shape = shape_of(&scratch, expansion->written, variant);
        const struct part *leaf = leaf_due(expansion, &shape, variants->count + waiting.count);
        int before = waiting.count;

        if (leaf)
            alternatives_push(expansion, leaf, &waiting);
        else
            VECTOR_PUSH(expansion->arena, variants, variant);
        expansion->work += (long)shape.size * (1 + waiting.count - before);
        arena_free(&scratch);
        if (shape.leaves.count > LIMIT_RULE_LENGTH)
            return expansion_refuse(expansion, range, LIMIT_RULE_LENGTH,
                                    "symbols in one rule, once it is written out");
        if (variants->count + waiting.count > LIMIT_VARIANTS)
            return expansion_refuse(expansion, range, LIMIT_VARIANTS,
                                    "ways to write this rule out");
        if (expansion->work > WORK_LIMIT)
            return expansion_refuse(expansion, range, WORK_LIMIT, "steps to expand the notation");
    }
    return true;
}

bool variants_unfold(struct expansion *expansion, const struct part *leaf, variant_vector *variants)
{
    variant_vector waiting = {0};

    alternatives_push(expansion, leaf, &waiting);
    return variants_settle(expansion, waiting, variants);
}

bool variants_begin(struct expansion *expansion)
{
    const struct grammar *written = expansion->written;

    expansion->variants = ARENA_ARRAY(expansion->arena, variant_vector, written->rule_count);
    expansion->is_merged = ARENA_ARRAY(expansion->arena, bool, written->symbol_count);
    for (rule_id id = 0; id < written->rule_count; id++) {
        struct written_choice choice = choice_spliced(expansion, id);
        const struct written_choice *variant =
            arena_copy(expansion->arena, &choice, 1, sizeof choice);
        variant_vector waiting = {0};

        VECTOR_PUSH(expansion->arena, &waiting, variant);
        if (written->rules[id].host != NO_RULE || id == RULE_ACCEPT)
            expansion->variants[id] = waiting;
        else if (!variants_settle(expansion, waiting, &expansion->variants[id]))
            return false;
    }
    return true;
}
