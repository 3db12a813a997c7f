#include "emit/features.h"

#include "emit/symbols.h"

void features_of_job(const struct parser_job *job, bool *has)
{
    const struct settings *settings = job->settings;
    const struct grammar *grammar = job->grammar;
    has[WITH_LIBRARY] = settings->runtime == RUNTIME_SHARED;
    has[WITH_LOCATIONS] = settings->locations;
    has[WITH_PARAMETERS] = grammar->parse_parameters.count > 0;
    has[WITH_NOTATION] = job->grammar->written != NULL;
    has[WITH_PURITY] = settings->purity != PURITY_NONE;
    has[WITH_PULL] = settings->interface != INTERFACE_PUSH;
    has[WITH_PUSH] = settings->interface != INTERFACE_PULL;

    has[WITH_CLASS] = grammar->is_class;
    has[WITH_VARIANTS] = grammar->values == VALUES_VARIANTS;
    has[WITH_WHOLE_TOKENS] = settings->token_constructors;
    has[WITH_ASSERTIONS] = settings->asserts;
    has[WITH_POSITIONS] = settings->locations && !settings->location_type && !job->location_path;
    has[WITH_COMPARISONS] = settings->compares_locations;
    has[WITH_QUOTED_NAMES] = names_are_quoted(settings);

    has[WITH_DESTRUCTORS] = grammar_has_destructors(grammar);
    has[WITH_DISCARDS] = has[WITH_DESTRUCTORS] || settings->trace;
    has[WITH_ERROR_RULES] = grammar_has_error_rules(grammar);
    has[WITH_LAC] = settings->lac;
    has[WITH_REPAIR] = settings->recovery == RECOVERY_REPAIR;

    has[WITH_CUSTOM_ERRORS] = settings->errors == ERRORS_CUSTOM;
    has[WITH_RICH_ERRORS] = settings->errors == ERRORS_RICH;
    has[WITH_VERBOSE_ERRORS] = settings->errors == ERRORS_VERBOSE;
    has[WITH_OWN_MESSAGES] = messages_are_own(settings);
    has[WITH_BISON_MESSAGES] = !has[WITH_OWN_MESSAGES] &&
                               (has[WITH_VERBOSE_ERRORS] || settings->errors == ERRORS_DETAILED);
    has[WITH_MESSAGE_BLOCK] = has[WITH_BISON_MESSAGES] && !grammar->is_class;
}

void features_of_plan(const struct plan *plan, bool *has)
{
    const struct settings *settings = plan->job->settings;
    const struct needs *needs = &plan->needs;
    features_of_job(plan->job, has);
    has[WITH_TOP_DOWN] = plan->is_top_down;
    has[WITH_COMPILED] = plan->placement.form != CODE_NONE;
    has[WITH_SECTIONS] = plan->placement.form == CODE_SECTIONS;
    has[WITH_NESTING] = plan->placement.form == CODE_NESTED;
    has[WITH_FUNCTIONS] = has[WITH_COMPILED] && !has[WITH_SECTIONS];
    has[WITH_ISLANDS] = plan->has_islands;
    has[WITH_FRESH_COUNT] = plan->resets_error_count;
    has[WITH_FRAMES] = needs->derive.frame_symbols != NULL;
    has[WITH_MARKS] = needs->marks.marks.count > 0;
    has[WITH_TRACKED_READS] = needs->tracks_reads;
    has[WITH_FATES] = plan->has_fates;
    has[WITH_PEEKS] = plan->lookahead > 1;
    has[WITH_GUARDS] = plan->has_guards;
    has[WITH_FALLBACKS] = plan->has_fallbacks;
    has[WITH_CONTEXT] = plan->has_guards || plan->has_fallbacks;
    has[WITH_STARTS] = plan->job->grammar->starts.count > 1;
    has[WITH_QUEUE] = has[WITH_PEEKS] || has[WITH_REPAIR] || has[WITH_GUARDS];
    has[WITH_EXPECTED] = settings->errors != ERRORS_SIMPLE || needs->tracks_reads;
    has[WITH_EXPECTED_BY_STATE] = needs->lists_by_state;
}
