/* The parts are gone through as their own rules would have been reduced. One that passes a value on
 * needs nothing, as a reference to it goes straight to that value. One that is absent, computes its
 * value or spans several symbols gets a temporary, if anything refers to it:
 *
 *     ID? (',' ID) { f($1, @2); }   as   ',' ID   does   destroy $2; t1 = 0; t2 = @1..@2; f(t1, t2)
 */
#include "expand/preamble.h"

struct composer {
    struct arena *arena;
    const struct grammar *written;
    struct rule *rule;
    bool is_cleanup; /* for the instructions that it adds */
};

static void instruction_add(const struct composer *composer, struct instruction instruction)
{
    instruction.is_cleanup = composer->is_cleanup;
    VECTOR_PUSH(composer->arena, &composer->rule->preamble.instructions, instruction);
}

static const struct rule *part_rule(const struct composer *composer, const struct part *part)
{
    return &composer->written->rules[part->choice->rule];
}

/* What its value starts as, or null for zero. */
static struct part *part_source(const struct composer *composer, const struct part *part)
{
    int source = composer->written->notation->rules[part->choice->rule].source;

    return source > 0 ? &part->parts[source - 1] : NULL;
}

static struct reference reference_to(const struct composer *composer, const struct part *part,
                                     enum reference_kind kind)
{
    return (struct reference){
        .kind = kind,
        .is_result = !part->parent,
        .temporary = part->temporaries[kind],
        .tag = kind == REFERENCE_VALUE ? composer->written->symbols[part->symbol].tag : NULL};
}

static struct reference temporary_add(const struct composer *composer, struct part *part,
                                      enum reference_kind kind)
{
    struct preamble *preamble = &composer->rule->preamble;

    part->temporaries[kind] = preamble->temporaries.count + 1;
    VECTOR_PUSH(composer->arena, &preamble->temporaries, reference_to(composer, part, kind));
    return VECTOR_LAST(&preamble->temporaries);
}

static struct reference part_value(const struct composer *composer, struct part *part)
{
    while (part->parts && !part->temporaries[REFERENCE_VALUE] && part_source(composer, part))
        part = part_source(composer, part);
    if (part->parts && !part->temporaries[REFERENCE_VALUE])
        instruction_add(composer,
                        (struct instruction){INSTRUCTION_CLEAR,
                                             .to = temporary_add(composer, part, REFERENCE_VALUE)});

    struct reference value = reference_to(composer, part, REFERENCE_VALUE);
    value.index = part->parts ? 0 : part->first + 1;
    return value;
}

static struct reference part_location(const struct composer *composer, struct part *part)
{
    struct reference first = {.kind = REFERENCE_LOCATION, .index = part->first + 1};

    if (part->temporaries[REFERENCE_LOCATION])
        return reference_to(composer, part, REFERENCE_LOCATION);
    if (part->count == 1)
        return first;

    struct reference location = temporary_add(composer, part, REFERENCE_LOCATION);
    instruction_add(composer, (struct instruction){INSTRUCTION_LOCATE, .to = location,
                                                   .from = first, .count = part->count});
    return location;
}

static void reference_place(const struct composer *composer, struct part *part,
                            struct reference *reference)
{
    if (reference->binder || (reference->is_result ? !part->parent : reference->index <= 0))
        return;

    struct part *target = reference->is_result ? part : &part->parts[reference->index - 1];
    struct reference place = reference->kind == REFERENCE_VALUE ? part_value(composer, target)
                                                                : part_location(composer, target);
    reference->stays = reference->is_result;
    reference->is_result = false;
    reference->index = place.index;
    reference->temporary = place.temporary;
}

static void code_place(const struct composer *composer, struct part *part, struct code *code)
{
    for (int i = 0; i < code->references.count; i++)
        reference_place(composer, part, &code->references.items[i]);
}

/* What an %inline rule has computed is no symbol's value, so its %destructor is run as an action.
 */
static void temporary_drop(const struct composer *composer, struct part *part)
{
    const struct code *destructor =
        composer->written->notation->rules[part->choice->rule].destructor;
    if (!destructor)
        return;

    struct code code = code_copy(composer->arena, *destructor);
    for (int i = 0; i < code.references.count; i++)
        if (code.references.items[i].kind == REFERENCE_VALUE && !code.references.items[i].tag)
            code.references.items[i].tag = composer->written->symbols[part->symbol].tag;
    /* A location that is worked out for a cleanup is not there for what follows. */
    struct part aside = *part;
    code_place(composer, composer->is_cleanup ? &aside : part, &code);
    instruction_add(composer, (struct instruction){INSTRUCTION_RUN, .code = code});
}

static bool part_owns(const struct composer *composer, const struct part *part)
{
    return composer->written->symbols[part->symbol].destructor ||
           composer->written->notation->symbols[part->symbol].has_mixed_destructors;
}

/* Nothing is destroyed of what is absent. */
static void value_drop(const struct composer *composer, struct part *part)
{
    while (part && part->parts &&
           !composer->written->notation->rules[part->choice->rule].sets_result)
        part = part_source(composer, part);
    if (part && part->parts)
        temporary_drop(composer, part);
    else if (part)
        instruction_add(composer, (struct instruction){INSTRUCTION_DESTROY,
                                                       .from = part_value(composer, part),
                                                       .symbol = composer->rule->rhs[part->first]});
}

/* Before an action that sets it, a value is only preset: as an object it then starts afresh. */
static void value_start(const struct composer *composer, struct part *part, struct reference to)
{
    struct part *source = part_source(composer, part);
    bool has_action = code_is_present(&part_rule(composer, part)->action);

    if (source)
        instruction_add(composer,
                        (struct instruction){has_action ? INSTRUCTION_PRESET : INSTRUCTION_MOVE,
                                             .to = to, .from = part_value(composer, source)});
    else
        instruction_add(composer, (struct instruction){INSTRUCTION_CLEAR, .to = to});
}

/* A construct's value is `$1` unless its action says otherwise, even where that is an object. */
static void value_pass(const struct composer *composer, struct part *part)
{
    struct part *source = part_source(composer, part);

    if (source && composer->written->values == VALUES_VARIANTS &&
        composer->written->symbols[part->symbol].construct &&
        !composer->written->notation->rules[part->choice->rule].sets_result)
        instruction_add(composer,
                        (struct instruction){part->parent ? INSTRUCTION_MOVE : INSTRUCTION_PASS,
                                             .to = reference_to(composer, part, REFERENCE_VALUE),
                                             .from = part_value(composer, source)});
}

static bool code_mentions(const struct code *code, int index)
{
    for (int i = 0; i < code->references.count; i++) {
        const struct reference *reference = &code->references.items[i];

        if (reference->kind == REFERENCE_VALUE && !reference->binder &&
            (reference->is_result || reference->index == index))
            return true;
    }
    return false;
}

/* Whether a construct passes on a value that its action has no hand in. Variants need no care, as
 * they are destroyed in any case. */
static bool source_is_orphan(const struct composer *composer, const struct part *part)
{
    const struct part *source = part_source(composer, part);

    return source && composer->written->values != VALUES_VARIANTS &&
           composer->written->symbols[part->symbol].construct && part_owns(composer, source) &&
           !code_mentions(&part_rule(composer, part)->action, source->position + 1);
}

/* For a part that has not been reduced. */
static void leaves_drop(const struct composer *composer, struct part *part)
{
    if (!part->parts && part_owns(composer, part))
        value_drop(composer, part);
    for (int i = part->parts ? part_rule(composer, part)->length - 1 : -1; i >= 0; i--)
        leaves_drop(composer, &part->parts[i]);
}

/* If an %inline action jumps, the parser pops the whole rule as that action's business. So this
 * destroys what recovery would have, had the action been reduced where it stands. */
static void cleanup_add(struct composer composer, struct part *part)
{
    composer.is_cleanup = true;
    if (source_is_orphan(&composer, part))
        value_drop(&composer, part_source(&composer, part));
    for (; part->parent && composer.written->values != VALUES_VARIANTS; part = part->parent) {
        for (int i = part_rule(&composer, part->parent)->length - 1; i >= 0; i--) {
            struct part *other = &part->parent->parts[i];

            if (i > part->position)
                leaves_drop(&composer, other);
            else if (i < part->position && part_owns(&composer, other))
                value_drop(&composer, other);
        }
    }
}

static void inline_action_run(const struct composer *composer, struct part *part)
{
    struct code code = code_copy(composer->arena, part_rule(composer, part)->action);

    value_start(composer, part, temporary_add(composer, part, REFERENCE_VALUE));
    code_place(composer, part, &code);
    instruction_add(composer, (struct instruction){INSTRUCTION_RUN, .code = code});
    cleanup_add(*composer, part);
    value_pass(composer, part);
}

static void part_reduce(const struct composer *composer, struct part *part)
{
    const struct rule *rule = part_rule(composer, part);

    for (int i = 0; i < rule->length; i++)
        if (part->parts[i].parts)
            part_reduce(composer, &part->parts[i]);
    for (int i = 0; i < rule->length; i++)
        if (part_notes(composer->written, &part->parts[i])->is_dropped)
            value_drop(composer, &part->parts[i]);
    if (part->parent && code_is_present(&rule->action))
        inline_action_run(composer, part);
}

/* Every reduction starts `$$` as `$1` of the plain rule, or as zero if that is empty. */
static void result_start(const struct composer *composer, struct part *root)
{
    const struct rule *rule = composer->rule;
    struct reference result = reference_to(composer, root, REFERENCE_VALUE);
    struct part *source = root;

    do
        source = part_source(composer, source);
    while (source && source->parts && !source->temporaries[REFERENCE_VALUE]);

    bool is_zero_wanted = composer->written->notation->symbols[root->symbol].has_value ||
                          composer->written->notation->rules[root->choice->rule].source > 0;
    if (source && (source->parts || source->first > 0))
        value_start(composer, root, result);
    else if (!source && rule->length > 0 && is_zero_wanted)
        instruction_add(composer, (struct instruction){INSTRUCTION_CLEAR, .to = result});
}

void preamble_make(struct arena *arena, const struct grammar *written, const struct shape *shape,
                   struct rule *rule)
{
    const struct composer composer = {.arena = arena, .written = written, .rule = rule};

    part_reduce(&composer, shape->root);
    result_start(&composer, shape->root);
    code_place(&composer, shape->root, &rule->action);
    if (!code_is_present(&rule->action))
        return;
    value_pass(&composer, shape->root);
    rule->preamble.owns_result = source_is_orphan(&composer, shape->root);
}
