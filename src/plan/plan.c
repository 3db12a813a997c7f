/* The passes from a machine to its tables and compiled code, and the choice between their forms. */
#include "plan/plan.h"

#include "plan/code_survey.h"
#include "topdown/threading.h"

#include <string.h>

/* Compiled code switches on the token's code, and so cannot take all unknown codes for one token.
 */
static bool takes_undefined_token(const struct machine *machine)
{
    for (node_id id = 0; id < machine->nodes.count; id++)
        for (int i = 0; i < machine->nodes.items[id].arm_count; i++)
            if (machine->nodes.items[id].arms[i].token == SYMBOL_UNDEFINED)
                return true;
    return false;
}

/* An action means the same in a function of its own only if yyparse has no variable that it could
 * name, and runs no code of the author's before it. That is known from the declarations, whatever
 * the macros are. */
static enum code_form form_choose(const struct parser_job *job, int lookahead)
{
    const struct settings *settings = job->settings;
    bool shares_frame = job->grammar->parse_parameters.count > 0 ||
                        settings->purity != PURITY_NONE || settings->locations ||
                        job->grammar->sections.initial_actions.count > 0;
    return shares_frame || lookahead > 1 || settings->keeps_actions_inside ||
                   code_needs_yyparse(job)
               ? CODE_SECTIONS
               : CODE_FUNCTIONS;
}

int plan_budget(const struct parser_job *job)
{
    return budget_steps(job->grammar, form_choose(job, 1), job->settings->locations);
}

static bool flags_differ(const struct grammar *grammar, const bool *some, const bool *others)
{
    return memcmp(some, others, (size_t)grammar->rule_count * sizeof *some) != 0;
}

static bool has_quick_shortcuts(const struct plan *plan)
{
    const struct needs *needs = &plan->needs;
    return flags_differ(plan->job->grammar, needs->safe.is_idle, needs->quick.is_idle) ||
           flags_differ(plan->job->grammar, needs->safe.only_pops, needs->quick.only_pops);
}

/* Threading makes the tables quicker but larger, and rich messages need the very frame at which a
 * token is taken. */
static const struct machine *driver_machine(struct arena *arena, const struct plan *plan,
                                            const struct machine *machine)
{
    bool is_spare = plan->layout && plan->layout->is_whole;
    return is_spare || plan->job->settings->errors == ERRORS_RICH ? machine
                                                                  : machine_thread(arena, machine);
}

static void top_down_plan(struct arena *arena, struct plan *plan, const struct machine *safe)
{
    const struct needs *needs = &plan->needs;
    const struct machine *quick = safe;
    if (flags_differ(safe->grammar, needs->safe.is_idle, needs->quick.is_idle))
        quick = machine_minimize(arena, machine_bypass(arena, safe, needs->quick.is_idle));

    bool *has_code = ARENA_ARRAY(arena, bool, quick->nodes.count);
    if (parser_is_compiled(plan->job->settings) && !takes_undefined_token(quick)) {
        enum code_form form = form_choose(plan->job, plan->lookahead);
        if (form == CODE_SECTIONS)
            quick = machine_group_sites(arena, quick);
        plan->layout =
            layout_plan(arena, machine_thread(arena, quick), form,
                        budget_steps(quick->grammar, form, plan->job->settings->locations));
        for (node_id id = 0; id < quick->nodes.count; id++)
            has_code[id] = plan->layout->function_of[id] != NO_FUNCTION &&
                           layout_function(plan->layout, id)->is_compiled;
    }
    plan->quick =
        tables_top_down(arena, driver_machine(arena, plan, quick), needs->quick, has_code);
    if (has_quick_shortcuts(plan)) {
        struct tables tables = tables_top_down(arena, safe, needs->safe, NULL);
        plan->safe = arena_copy(arena, &tables, 1, sizeof tables);
    }
}

static void bottom_up_plan(struct arena *arena, struct plan *plan, const struct action_table *table)
{
    const struct needs *needs = &plan->needs;
    plan->quick = tables_bottom_up(arena, table, needs->quick, needs->derive);
    if (has_quick_shortcuts(plan)) {
        struct tables tables = tables_bottom_up(arena, table, needs->safe, needs->derive);
        plan->safe = arena_copy(arena, &tables, 1, sizeof tables);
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
    *plan = (struct plan){.job = job,
                          .needs = needs,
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
