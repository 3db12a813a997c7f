/* Each answer errs on the safe side: what the author's code may see counts as seen. */
#include "plan/needs.h"

#include "grammar/markers.h"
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
            key = arena_format(arena, "%d %d %d %s", symbol->destructor->range.begin,
                               symbol->may_be_zero,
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

bool grammar_has_error_rules(const struct grammar *grammar)
{
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (rule_mentions(&grammar->rules[id], SYMBOL_ERROR))
            return true;
    return false;
}

static const symbol_id *frame_symbols(struct arena *arena, const struct parser_job *job,
                                      const struct grammar *marked)
{
    symbol_id *symbols = destructor_classes(arena, marked);
    for (symbol_id id = 0; id < job->grammar->symbol_count; id++)
        if (job->settings->trace ||
            (job->settings->errors == ERRORS_RICH && symbol_is_token(job->grammar, id)))
            symbols[id] = id;
    return symbols;
}

/* `most` is the most that a skipped action may do. `is_kept` may be null. */
static struct shortcuts shortcuts_find(struct arena *arena, const struct parser_job *job,
                                       const symbol_id *symbols, const bool *is_kept,
                                       enum effect most, bool skips_locating)
{
    const struct grammar *grammar = job->grammar;
    bool is_located = job->settings->locations;
    bool *is_skipped = ARENA_ARRAY(arena, bool, grammar->rule_count);
    bool *only_pops = ARENA_ARRAY(arena, bool, grammar->rule_count);
    for (rule_id id = 0; id < grammar->rule_count && !job->settings->trace; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->length == 0 || rule_effect(grammar, id) > most)
            continue;
        only_pops[id] = !is_located;
        is_skipped[id] = rule->length == 1 && symbols[rule->lhs] == symbols[rule->rhs[0]] &&
                         (!is_located || skips_locating) && !(is_kept && is_kept[id]);
    }
    return (struct shortcuts){is_skipped, only_pops};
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

bool parser_lists_between_tokens(const struct settings *settings)
{
    return lists_as_bison(settings) && settings->interface != INTERFACE_PULL;
}

/* A unit rule leaves a location as it is only with the standard type and YYLLOC_DEFAULT. In a
 * class, `error` starts at the last reduction if the scanner has failed, so each counts. */
static bool locations_look_own(const struct parser_job *job)
{
    if (job->grammar->is_class && grammar_has_error_rules(job->grammar))
        return true;
    struct range all = range_of_source(job->grammar->source);
    for (struct range name = macro_first(all.source); name.source; name = macro_next(name))
        for (struct range rest = name; rest.begin < rest.end; rest.begin++)
            if (range_starts_with(rest, "LTYPE"))
                return true;
    return job->settings->location_type || word_occurs(all, "YYLLOC_DEFAULT");
}

/* No LR state knows what guards and soft keywords let it take. */
static bool lists_by_state(const struct parser_job *job, const struct action_table *table,
                           enum control control)
{
    const struct settings *settings = job->settings;
    if (grammar_has_guards(job->grammar) || grammar_has_fallbacks(job->grammar))
        return false;
    if (control == CONTROL_ISLANDS)
        return settings->errors != ERRORS_SIMPLE && !parser_tries_tokens(settings);
    return control == CONTROL_TOP_DOWN && table && lists_as_bison(settings) &&
           settings->interface == INTERFACE_PULL;
}

static enum listed listed_choose(const struct settings *settings)
{
    if (settings->interface != INTERFACE_PULL)
        return LISTED_ANYWHERE;
    return settings->errors == ERRORS_CUSTOM ? LISTED_ALL : LISTED_FEW;
}

/* By rule: it needs a step whatever it does. Where a callee waits for a token, the
 * state is known from the step after the call, and that may be the state's default reduction. */
static const bool *rules_kept(struct arena *arena, const struct action_table *table)
{
    const struct grammar *grammar = table->automaton->grammar;
    bool *is_kept = ARENA_ARRAY(arena, bool, grammar->rule_count);
    for (state_id id = 1; id < table->automaton->states.count; id++)
        if (row_reads(&table->rows[id]) && table->rows[id].default_rule != NO_RULE &&
            !symbol_is_token(grammar, table->automaton->states.items[id].symbol))
            is_kept[table->rows[id].default_rule] = true;
    return is_kept;
}

struct needs needs_find(struct arena *arena, const struct parser_job *job,
                        const struct grammar *marked, const struct action_table *table,
                        enum control control)
{
    const struct settings *settings = job->settings;
    const symbol_id *symbols = frame_symbols(arena, job, marked);
    bool is_top_down = control != CONTROL_BOTTOM_UP;
    struct needs needs = {
        .quick_skips_copies = has_copies(job->grammar),
        .quick_skips_locating = settings->locations && !locations_look_own(job),
        .lists_by_state = lists_by_state(job, table, control),
    };
    enum listed listed = listed_choose(settings);
    const bool *is_kept =
        needs.lists_by_state && listed == LISTED_ANYWHERE ? rules_kept(arena, table) : NULL;
    needs.safe = shortcuts_find(arena, job, symbols, is_kept, EFFECT_NONE, false);
    needs.quick =
        shortcuts_find(arena, job, symbols, is_kept, EFFECT_COPY, needs.quick_skips_locating);
    /* A bottom-up parser lists the tokens that bison's would, unless it has to know better. */
    needs.tracks_reads =
        parser_tries_tokens(settings) ||
        (is_top_down && settings->errors != ERRORS_SIMPLE && !needs.lists_by_state);
    if (settings->errors == ERRORS_RICH)
        needs.marks = marks_for_rich_messages(arena, marked, table);
    else if (needs.lists_by_state)
        needs.marks = marks_for_lists(arena, table, symbols, listed);

    bool has_frames =
        settings->trace || needs.marks.marks.count > 0 || settings->recovery == RECOVERY_REPAIR ||
        grammar_has_error_rules(job->grammar) || grammar_has_destructors(job->grammar);
    needs.derive = (struct derive_options){needs.safe.is_skipped, has_frames ? symbols : NULL,
                                           needs.marks.by_state, needs.marks.by_goal};
    return needs;
}
