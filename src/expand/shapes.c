/* Something absent takes no room on the stack, unless code before the end of its rule refers to it.
 * It then gets an empty nonterminal, as late as can be: `a? b { f($1); } c` without the `a` is
 * `b a? { f($2); } c`, and so asks for no decision before the action does. */
#include "expand/shapes.h"

struct shaper {
    struct arena *arena;
    const struct grammar *written;
    struct shape shape;
};

const struct position_notes *part_notes(const struct grammar *written, const struct part *part)
{
    return &written->notation->rules[part->parent->choice->rule].positions[part->position];
}

static unsigned own_holds(const struct position_notes *notes)
{
    return (notes->is_pinned[REFERENCE_VALUE] ? HOLD_VALUE : 0U) |
           (notes->is_pinned[REFERENCE_LOCATION] ? HOLD_LOCATION : 0U);
}

static void leaf_add(struct shaper *shaper, struct part *part)
{
    part->first = shaper->shape.leaves.count;
    part->count = 1;
    VECTOR_PUSH(shaper->arena, &shaper->shape.leaves, part);
}

static struct part part_inside(const struct grammar *written, struct part *parent, int position)
{
    const struct rule *rule = &written->rules[parent->choice->rule];
    struct part part = {.choice = &parent->choice->inner[position],
                        .symbol = rule->rhs[position],
                        .parent = parent,
                        .position = position,
                        .depth = parent->depth + 1};

    if (written->notation->rules[parent->choice->rule].source == position + 1)
        part.inherited_holds |= parent->holds & HOLD_VALUE;
    if (rule->length == 1)
        part.inherited_holds |= parent->holds & HOLD_LOCATION;
    part.holds = part.inherited_holds | own_holds(part_notes(written, &part));
    return part;
}

static bool part_is_placeholder(const struct grammar *written, const struct part *part)
{
    return part->choice->kind == CHOICE_SPLICED && written->rules[part->choice->rule].length == 0 &&
           part->holds;
}

static void parts_lay(struct shaper *shaper, struct part *parent)
{
    const struct grammar *written = shaper->written;
    const struct rule *rule = &written->rules[parent->choice->rule];
    VECTOR(struct part *) placeholders = {0};
    int guard = 0;

    parent->parts = ARENA_ARRAY(shaper->arena, struct part, rule->length + 1);
    parent->first = shaper->shape.leaves.count;
    shaper->shape.size += 1 + rule->length;
    for (int i = 0; i <= rule->length; i++) {
        for (int j = 0; j < placeholders.count; j++)
            if (part_notes(written, placeholders.items[j])->needed_at == i)
                leaf_add(shaper, placeholders.items[j]);
        for (; guard < rule->guards.count && rule->guards.items[guard].position == i; guard++)
            VECTOR_PUSH(shaper->arena, &shaper->shape.guards,
                        (struct placed_guard){&rule->guards.items[guard], parent,
                                              shaper->shape.leaves.count});
        if (i == rule->length)
            break;

        struct part *part = &parent->parts[i];
        *part = part_inside(written, parent, i);
        if (part_is_placeholder(written, part))
            VECTOR_PUSH(shaper->arena, &placeholders, part);
        else if (part->choice->kind == CHOICE_SPLICED)
            parts_lay(shaper, part);
        else
            leaf_add(shaper, part);
    }
    parent->count = shaper->shape.leaves.count - parent->first;
}

struct shape shape_of(struct arena *arena, const struct grammar *written,
                      const struct written_choice *variant)
{
    struct shaper shaper = {arena, written, {.root = ARENA_NEW(arena, struct part)}};

    *shaper.shape.root =
        (struct part){.choice = variant, .symbol = written->rules[variant->rule].lhs};
    parts_lay(&shaper, shaper.shape.root);
    return shaper.shape;
}

int part_index(const struct grammar *written, const struct part *part, enum reference_kind kind)
{
    while (part->parts) {
        int source = written->notation->rules[part->choice->rule].source;

        part = &part->parts[kind == REFERENCE_VALUE ? source - 1 : 0];
    }
    return part->first + 1;
}

struct rank {
    symbol_id token;
    bool is_stated;
};

/* The last %prec holds, the outermost first, or else the last token. In a group or an option that
 * is the last with a precedence, so that `'+' NEWLINE? exp` ranks alike in both its forms. */
static struct rank part_rank(const struct grammar *written, const struct part *part)
{
    const struct notation *notation = written->notation;
    struct rank rank = {NO_SYMBOL, false};

    if (part->choice->kind == CHOICE_WHOLE)
        return notation->has_default_precedence && symbol_is_token(written, part->symbol)
                   ? (struct rank){part->symbol, false}
                   : rank;

    const struct rule *rule = &written->rules[part->choice->rule];
    enum construct construct = written->symbols[rule->lhs].construct;
    bool is_stated = notation->rules[part->choice->rule].has_prec;
    if (construct_is_repetition(construct))
        return rank;
    if (is_stated || !part->parts)
        rank = (struct rank){rule->precedence_token, is_stated};
    for (int i = 0; part->parts && !is_stated && i < rule->length; i++) {
        struct rank inner = part_rank(written, &part->parts[i]);

        if (inner.is_stated || (inner.token != NO_SYMBOL && !rank.is_stated))
            rank = inner;
    }
    if (part->parent && construct != CONSTRUCT_INLINE && !rank.is_stated &&
        rank.token != NO_SYMBOL && written->symbols[rank.token].precedence == 0)
        rank.token = NO_SYMBOL;
    return rank;
}

symbol_id shape_precedence(const struct grammar *written, const struct shape *shape)
{
    return part_rank(written, shape->root).token;
}
