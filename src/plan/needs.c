/* Each answer errs on the safe side: what the author's code may see counts as seen. */
#include "plan/needs.h"

#include "plan/code_survey.h"
#include "plan/words.h"
#include "support/intern.h"

#include <string.h>

bool destructors_know_kinds(const struct grammar *grammar)
{
    return word_occurs(range_of_source(grammar->source), "yykind");
}

/* By symbol: the first one whose values are destroyed in the same way. */
static symbol_id *destructor_classes(struct arena *arena, const struct grammar *grammar)
{
    struct intern keys = {.arena = arena};
    symbol_id *first = ARENA_ARRAY(arena, symbol_id, grammar->symbol_count);
    symbol_id *classes = ARENA_ARRAY(arena, symbol_id, grammar->symbol_count);
    bool knows_kinds = destructors_know_kinds(grammar);
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];
        const char *key = "";
        if (symbol->destructor && !symbol->is_useless) {
            key = arena_format(arena, "%d %d %s", symbol->destructor->range.begin,
                               knows_kinds || symbol->destructor->has_static ? id : 0,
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
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (rule_mentions(&grammar->rules[id], SYMBOL_ERROR))
            return true;
    return grammar_has_destructors(grammar);
}

static const symbol_id *frame_symbols(struct arena *arena, const struct parser_job *job)
{
    symbol_id *symbols = destructor_classes(arena, job->grammar);
    for (symbol_id id = 0; id < job->grammar->symbol_count; id++)
        if (job->settings->trace ||
            (job->settings->errors == ERRORS_RICH && symbol_is_token(job->grammar, id)))
            symbols[id] = id;
    return symbols;
}

/* `most` is the most that a skipped action may do. */
static struct shortcuts shortcuts_find(struct arena *arena, const struct parser_job *job,
                                       const symbol_id *symbols, enum effect most,
                                       bool skips_locating)
{
    const struct grammar *grammar = job->grammar;
    bool is_located = job->settings->locations;
    bool *is_idle = ARENA_ARRAY(arena, bool, grammar->rule_count);
    bool *only_pops = ARENA_ARRAY(arena, bool, grammar->rule_count);
    for (rule_id id = 0; id < grammar->rule_count && !job->settings->trace; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->length == 0 || rule_effect(grammar, id) > most)
            continue;
        only_pops[id] = !is_located;
        is_idle[id] = rule->length == 1 && symbols[rule->lhs] == symbols[rule->rhs[0]] &&
                      (!is_located || skips_locating);
    }
    return (struct shortcuts){is_idle, only_pops};
}

static bool has_copies(const struct grammar *grammar)
{
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (rule_effect(grammar, id) == EFFECT_COPY)
            return true;
    return false;
}

bool parser_tries_tokens(const struct settings *settings)
{
    return settings->lac || settings->errors == ERRORS_RICH ||
           settings->recovery == RECOVERY_REPAIR;
}

static bool lists_as_bison(const struct settings *settings)
{
    return settings->as_bison && settings->errors != ERRORS_SIMPLE &&
           !parser_tries_tokens(settings);
}

bool parser_is_compiled(const struct settings *settings)
{
    return settings->style == STYLE_RECURSIVE && !settings->lac &&
           settings->interface == INTERFACE_PULL;
}

bool parser_takes_islands(const struct settings *settings)
{
    return settings->style == STYLE_RECURSIVE && !parser_tries_tokens(settings) &&
           (settings->interface == INTERFACE_PULL || settings->errors == ERRORS_SIMPLE);
}

bool parser_needs_states(const struct settings *settings)
{
    /* A push parser can be asked for its list where a top-down one does not know its state. */
    return lists_as_bison(settings) && settings->interface != INTERFACE_PULL;
}

/* A unit rule leaves a location as it is only with the standard type and YYLLOC_DEFAULT. Even a
 * comment that names the macro counts, as the way to say that a header has either. */
static bool locations_look_own(const struct parser_job *job)
{
    struct range all = range_of_source(job->grammar->source);
    for (struct range name = macro_first(all.source); name.source; name = macro_next(name))
        for (struct range rest = name; rest.begin < rest.end; rest.begin++)
            if (range_starts_with(rest, "LTYPE"))
                return true;
    return job->settings->location_type || word_occurs(all, "YYLLOC_DEFAULT");
}

struct needs needs_find(struct arena *arena, const struct parser_job *job,
                        const struct action_table *table, enum control control)
{
    const struct settings *settings = job->settings;
    const symbol_id *symbols = frame_symbols(arena, job);
    bool is_top_down = control != CONTROL_BOTTOM_UP;
    struct needs needs = {
        .quick_skips_copies = has_copies(job->grammar),
        .quick_skips_locating = settings->locations && !locations_look_own(job),
        .lists_by_state = control == CONTROL_ISLANDS
                              ? settings->errors != ERRORS_SIMPLE
                              : is_top_down && table && lists_as_bison(settings) &&
                                    settings->interface == INTERFACE_PULL,
    };
    needs.safe = shortcuts_find(arena, job, symbols, EFFECT_NONE, false);
    needs.quick = shortcuts_find(arena, job, symbols, EFFECT_COPY, needs.quick_skips_locating);
    /* A bottom-up parser lists the tokens that bison's would, unless it has to know better. */
    needs.tracks_reads =
        parser_tries_tokens(settings) ||
        (is_top_down && settings->errors != ERRORS_SIMPLE && !needs.lists_by_state);
    if (settings->errors == ERRORS_RICH)
        needs.marks = marks_for_rich_messages(arena, job->grammar, table);
    else if (needs.lists_by_state)
        needs.marks = marks_for_lists(arena, table, symbols, settings->errors == ERRORS_CUSTOM);

    bool has_frames = settings->trace || needs.marks.marks.count > 0 ||
                      settings->recovery == RECOVERY_REPAIR || looks_at_stack(job->grammar);
    needs.derive = (struct derive_options){needs.safe.is_idle, has_frames ? symbols : NULL,
                                           needs.marks.by_state};
    return needs;
}
