/* A binder is free in a rule if code there has it, or it is free in a symbol there, and no position
 * further left binds it. Each that is found is passed on to the rules that use the symbol. */
#include "expand/binders.h"

#include "support/intern.h"

struct use {
    rule_id rule;
    int position;
};

typedef VECTOR(struct use) use_vector;

struct search {
    struct arena *arena;
    const struct grammar *written;
    struct intern found; /* pairs of a symbol and a binder */
};

/* The last position before `end` that has the binder, or -1. */
static int binder_position(const struct grammar *written, rule_id rule, int end, int binder,
                           enum reference_kind *kind)
{
    const struct position_notes *positions = written->notation->rules[rule].positions;

    for (int i = end - 1; i >= 0; i--)
        for (*kind = REFERENCE_VALUE; *kind < REFERENCE_KINDS; ++*kind)
            if (positions[i].binders[*kind] == binder)
                return i;
    return -1;
}

static void binder_note(struct search *search, struct use use, int binder)
{
    const int key[] = {search->written->rules[use.rule].lhs, binder};
    enum reference_kind kind = REFERENCE_VALUE;

    if (binder_position(search->written, use.rule, use.position, binder, &kind) < 0)
        intern_ints(&search->found, key, COUNT_OF(key));
}

static void code_search(struct search *search, rule_id rule, const struct code *code)
{
    for (int i = 0; i < code->references.count; i++)
        if (code->references.items[i].binder)
            binder_note(search, (struct use){rule, 0}, code->references.items[i].binder);
}

const int_vector *binders_find_free(struct arena *arena, const struct grammar *written)
{
    struct search search = {arena, written, {.arena = arena}};
    use_vector *uses = ARENA_ARRAY(arena, use_vector, written->symbol_count);
    int_vector *binders = ARENA_ARRAY(arena, int_vector, written->symbol_count);

    for (rule_id id = 0; id < written->rule_count; id++) {
        const struct rule *rule = &written->rules[id];

        if (rule->lhs < written->notation->first_construct)
            continue;
        for (int i = 0; i < rule->length; i++)
            VECTOR_PUSH(arena, &uses[rule->rhs[i]], (struct use){id, i});
        code_search(&search, id, &rule->action);
        for (int i = 0; i < rule->guards.count; i++)
            code_search(&search, id, &rule->guards.items[i].code);
    }
    for (int next = 0; next < search.found.keys.count; next++) {
        const int *key = search.found.keys.items[next].bytes;

        VECTOR_PUSH(arena, &binders[key[0]], key[1]);
        for (int i = 0; i < uses[key[0]].count; i++)
            binder_note(&search, uses[key[0]].items[i], key[1]);
    }
    for (symbol_id id = 0; id < written->symbol_count; id++)
        ints_sort(binders[id].items, binders[id].count);
    return binders;
}

const struct part *binder_find_part(const struct grammar *written, const struct part *parent,
                                    int position, int binder, enum reference_kind *kind)
{
    for (; parent; position = parent->position, parent = parent->parent) {
        int found = binder_position(written, parent->choice->rule, position, binder, kind);

        if (found >= 0)
            return &parent->parts[found];
    }
    return NULL;
}
