/* Each answer errs on the safe side: what the author's code may see counts as seen. */
#include "emit/needs.h"

#include "emit/actions.h"
#include "emit/marks.h"
#include "emit/words.h"
#include "support/graph.h"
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
    for (rule_id id = 0; id < grammar->rule_count; id++)
        if (rule_mentions(&grammar->rules[id], SYMBOL_ERROR))
            return true;
    return grammar_has_destructors(grammar);
}

static const symbol_id *frame_symbols(struct arena *arena, const struct emit_job *job)
{
    symbol_id *symbols = destructor_classes(arena, job->grammar);
    for (symbol_id id = 0; id < job->grammar->symbol_count; id++)
        if (job->settings->trace ||
            (job->settings->errors == ERRORS_RICH && symbol_is_token(job->grammar, id)))
            symbols[id] = id;
    return symbols;
}

const bool *rules_idle_if_plainly_located(struct arena *arena, const struct emit_job *job)
{
    const struct grammar *grammar = job->grammar;
    const symbol_id *symbols = frame_symbols(arena, job);
    bool *is_idle = ARENA_ARRAY(arena, bool, grammar->rule_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        is_idle[id] = rule->length == 1 && !rule_acts(grammar, id) &&
                      symbols[rule->lhs] == symbols[rule->rhs[0]] && !job->settings->trace;
    }
    return is_idle;
}

struct derive_options emit_needs(struct arena *arena, const struct emit_job *job,
                                 const struct action_table *table)
{
    /* With locations, even a unit rule runs YYLLOC_DEFAULT, which a header may define. */
    const bool *is_idle = job->settings->locations
                              ? ARENA_ARRAY(arena, bool, job->grammar->rule_count)
                              : rules_idle_if_plainly_located(arena, job);
    bool is_rich = job->settings->errors == ERRORS_RICH;
    bool has_frames = job->settings->trace || is_rich ||
                      job->settings->recovery == RECOVERY_REPAIR || looks_at_stack(job->grammar);
    return (struct derive_options){is_idle, has_frames ? frame_symbols(arena, job) : NULL,
                                   is_rich && table ? marks_by_state(arena, table) : NULL};
}

bool rule_only_pops(const struct emit_job *job, rule_id rule)
{
    return job->grammar->rules[rule].length > 0 && !rule_acts(job->grammar, rule) &&
           !job->settings->locations && !job->settings->trace;
}

/* Whether the code takes the value's address, and so may get to its neighbours on the stack. */
static bool reference_escapes(const struct reference *reference)
{
    int before = reference->range.begin - 1;
    const char *text = reference->range.source->text;
    while (before > 0 && (text[before] == ' ' || text[before] == '('))
        before--;
    return text[before] == '&' && text[before - 1] != '&';
}

/* Marks the symbols whose values the rule's action reads. False if that cannot be told. */
static bool action_observes(const struct grammar *grammar, const struct rule *rule,
                            enum sight sight, const struct bitset *observed)
{
    const struct rule *host = rule->host == NO_RULE ? rule : &grammar->rules[rule->host];
    for (int i = 0; i < rule->action.references.count; i++) {
        const struct reference *reference = &rule->action.references.items[i];
        if (reference->kind != REFERENCE_VALUE ||
            (reference->is_result && (rule->length == 0 || sight == SIGHT_MEANT)))
            continue;
        if (!reference->is_result && reference->index < 1)
            return false;
        bitset_add(observed[host->rhs[reference->is_result ? 0 : reference->index - 1]], 0);
        for (int n = 0; !reference->is_result && reference_escapes(reference) && n < host->length;
             n++)
            bitset_add(observed[host->rhs[n]], 0);
    }
    return true;
}

static bool mentions_result(const struct rule *rule)
{
    for (int i = 0; i < rule->action.references.count; i++)
        if (rule->action.references.items[i].is_result &&
            rule->action.references.items[i].kind == REFERENCE_VALUE)
            return true;
    return false;
}

const bool *values_observed(struct arena *arena, const struct grammar *grammar, enum sight sight)
{
    struct range all = range_of_source(grammar->source);
    bool is_known = !word_occurs(all, "yyvsp") && !word_occurs(all, "yyval");
    struct bitset *observed = bitset_array(arena, grammar->symbol_count, 1);
    /* A rule's first value becomes its result unless the action says otherwise. */
    struct graph becomes = graph_new(arena, grammar->symbol_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        is_known &= action_observes(grammar, rule, sight, observed);
        if (rule->length > 0 && (sight == SIGHT_POSSIBLE || !mentions_result(rule)))
            graph_add_edge(&becomes, rule->rhs[0], rule->lhs);
    }
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].destructor ||
            (sight == SIGHT_POSSIBLE && grammar->symbols[id].printer))
            bitset_add(observed[id], 0);
    graph_propagate(&becomes, observed);

    /* What `$0` is meant to be cannot be told, but in a typed grammar it is a symbol with a type.
     */
    bool has_types = false;
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        has_types |= grammar->symbols[id].tag != NULL;
    bool *result = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        result[id] =
            bitset_has(observed[id], 0) ||
            (sight == SIGHT_POSSIBLE ? !is_known
                                     : grammar->symbols[id].tag || (!is_known && !has_types));
    return result;
}
