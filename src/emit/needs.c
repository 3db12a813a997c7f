/* What a parser can observe, and so what its machine may leave out. */
#include "emit/actions.h"
#include "emit/words.h"
#include "support/intern.h"

#include <string.h>

/* By symbol: the first one whose values are destroyed in the same way. */
static symbol_id *destructor_classes(struct arena *arena, const struct grammar *grammar)
{
    struct intern keys = {.arena = arena};
    symbol_id *first = ARENA_ARRAY(arena, symbol_id, grammar->symbol_count);
    symbol_id *classes = ARENA_ARRAY(arena, symbol_id, grammar->symbol_count);
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];
        const char *key = "";
        if (symbol->destructor && !symbol->is_useless) {
            /* A destructor may ask which symbol it was called for. */
            bool asks = word_occurs(symbol->destructor->range, "yykind");
            key = arena_format(arena, "%d %d %s", symbol->destructor->range.begin, asks ? id : 0,
                               symbol->tag ? symbol->tag : "");
        }
        int count = keys.keys.count;
        int class = intern_add(&keys, key, strlen(key));
        if (class == count)
            first[class] = id;
        classes[id] = first[class];
    }
    return classes;
}

static bool looks_at_stack(const struct grammar *grammar)
{
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].destructor)
            return true;
    for (rule_id id = 0; id < grammar->rule_count; id++)
        for (int i = 0; i < grammar->rules[id].length; i++)
            if (grammar->rules[id].rhs[i] == SYMBOL_ERROR)
                return true;
    return false;
}

struct derive_options emit_needs(struct arena *arena, const struct emit_job *job)
{
    const struct grammar *grammar = job->grammar;
    symbol_id *symbols = destructor_classes(arena, grammar);
    for (symbol_id id = 0; job->settings->trace && id < grammar->symbol_count; id++)
        symbols[id] = id;

    /* With locations, even a unit rule runs YYLLOC_DEFAULT, which may be the author's. */
    bool *is_idle = ARENA_ARRAY(arena, bool, grammar->rule_count);
    for (rule_id id = 0; !job->settings->locations && id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        is_idle[id] = rule->length == 1 && !rule_acts(grammar, id) &&
                      symbols[rule->lhs] == symbols[rule->rhs[0]];
    }
    bool has_frames = job->settings->trace || looks_at_stack(grammar);
    return (struct derive_options){is_idle, has_frames ? symbols : NULL};
}
