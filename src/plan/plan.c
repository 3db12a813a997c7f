/* The passes from a machine to its tables and compiled code, and the choice between their forms. */
#include "plan/plan.h"

#include "grammar/markers.h"
#include "plan/code_survey.h"
#include "topdown/threading.h"

#include <string.h>

static bool flags_differ(const struct grammar *grammar, const bool *some, const bool *others)
{
    return memcmp(some, others, (size_t)grammar->rule_count * sizeof *some) != 0;
}

static bool has_quick_shortcuts(const struct plan *plan)
{
    const struct needs *needs = &plan->needs;
    return flags_differ(plan->job->grammar, needs->safe.is_skipped, needs->quick.is_skipped) ||
           flags_differ(plan->job->grammar, needs->safe.only_pops, needs->quick.only_pops);
}

static struct variant variant_plan(struct arena *arena, const struct plan *plan,
                                   const struct machine *machine, struct shortcuts shortcuts,
                                   enum code_form form)
{
    const struct settings *settings = plan->job->settings;
    struct variant variant = {0};
    bool *is_entered = ARENA_ARRAY(arena, bool, machine->nodes.count);
    if (form == CODE_SECTIONS)
        machine = machine_group_sites(arena, machine);
    if (form != CODE_NONE)
        variant.layout = layout_plan(arena, machine_thread(arena, machine), form);
    for (node_id id = 0; variant.layout && id < machine->nodes.count; id++)
        is_entered[id] = variant.layout->function_of[id] != NO_FUNCTION &&
                         layout_function(variant.layout, id)->is_entered;
    /* Threading makes the tables quicker but larger. It pays where the driver may have to work
     * alone. Rich messages need the very frame at which a token is taken. */
    if ((form == CODE_NONE || form == CODE_NESTED) && settings->errors != ERRORS_RICH)
        machine = machine_thread(arena, machine);
    variant.tables = tables_top_down(arena, machine, shortcuts, is_entered, plan->has_fates,
                                     plan->has_fallbacks);
    return variant;
}

static void top_down_plan(struct arena *arena, struct plan *plan, const struct machine *safe)
{
    const struct settings *settings = plan->job->settings;
    const struct needs *needs = &plan->needs;
    const struct machine *quick = safe;
    if (flags_differ(safe->grammar, needs->safe.is_skipped, needs->quick.is_skipped))
        quick = machine_minimize(arena, machine_bypass(arena, safe, needs->quick.is_skipped));
    plan->placement =
        placement_choose(arena, plan->job, needs->quick_skips_locating ? safe : quick);
    plan->has_fates = settings->lac && settings->style == STYLE_RECURSIVE && plan->lookahead == 1;
    plan->quick = variant_plan(arena, plan, quick, needs->quick, plan->placement.form);
    /* Sections expand the standard YYLLOC_DEFAULT themselves, which is a shortcut too. */
    if (!has_quick_shortcuts(plan) &&
        !(needs->quick_skips_locating && plan->placement.form == CODE_SECTIONS))
        return;
    /* A build that is not optimised can do without compiled code, but not one whose headers say how
     * locations are made. */
    struct variant variant =
        variant_plan(arena, plan, safe, needs->safe,
                     needs->quick_skips_locating ? plan->placement.form : CODE_NONE);
    plan->safe = arena_copy(arena, &variant, 1, sizeof variant);
}

static void bottom_up_plan(struct arena *arena, struct plan *plan, const struct action_table *table)
{
    const struct needs *needs = &plan->needs;
    plan->quick.tables = tables_bottom_up(arena, table, needs->quick, needs->derive);
    if (has_quick_shortcuts(plan)) {
        struct variant variant = {.tables =
                                      tables_bottom_up(arena, table, needs->safe, needs->derive)};
        plan->safe = arena_copy(arena, &variant, 1, sizeof variant);
    }
}

/* In bison's impure parsers the count runs on from one parse to the next. That need not be kept for
 * a grammar that was not written for bison. */
static bool resets_error_count(const struct parser_job *job)
{
    const struct settings *settings = job->settings;
    return settings->purity != PURITY_NONE || settings->recovery == RECOVERY_REPAIR ||
           settings->errors == ERRORS_RICH || settings->method == METHOD_LLK || job->is_native;
}

const struct plan *plan_make(struct arena *arena, const struct parser_job *job, struct needs needs,
                             const struct action_table *table, const struct machine *machine)
{
    struct plan *plan = ARENA_NEW(arena, struct plan);
    *plan =
        (struct plan){.job = job,
                      .marked = machine ? machine->marked : job->grammar,
                      .needs = needs,
                      .has_guards = grammar_has_guards(job->grammar),
                      .has_fallbacks = needs.tracks_reads && grammar_has_fallbacks(job->grammar),
                      .is_top_down = machine != NULL,
                      .has_islands = machine && machine->has_islands,
                      .resets_error_count = resets_error_count(job),
                      .lookahead = machine ? machine_lookahead(machine) : 1};
    for (state_id id = 0; table && id < table->automaton->states.count; id++)
        plan->state_count += table->rows[id].is_reachable;
    if (job->settings->recovery == RECOVERY_REPAIR)
        plan->has_value = values_read(arena, job->grammar);
    if (machine)
        top_down_plan(arena, plan, machine);
    else
        bottom_up_plan(arena, plan, table);
    return plan;
}
