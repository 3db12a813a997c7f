#include "plan/placement.h"

#include "plan/code_survey.h"
#include "plan/frame_bound.h"

enum {
    /* Sections are one function, and gcc's time for that grows faster than the square. */
    MOST_SECTION_STEPS = 800,
    /* Functions stop for each action that stays inside, which pays only if at most one rule in so
     * many has one. */
    RULES_PER_STOP = 8
};

/* An action means the same in a function at file scope only if yyparse has no variable that it
 * could name, and runs no code of the author's before it. That is known from the declarations,
 * whatever the macros are. */
static bool shares_frame(const struct parser_job *job)
{
    return job->grammar->parse_parameters.count > 0 || job->settings->purity != PURITY_NONE ||
           job->settings->locations || job->grammar->sections.initial_actions.count > 0;
}

static struct placement nesting_choose(struct arena *arena, const struct parser_job *job)
{
    const bool *stays_inside = actions_bound_to_frame(arena, job->grammar);
    int count = 0;
    for (rule_id id = 0; id < job->grammar->rule_count; id++)
        count += stays_inside[id];
    if (stays_inside[RULE_ACCEPT] || count > 1 + job->grammar->rule_count / RULES_PER_STOP)
        return (struct placement){.form = CODE_NONE};
    return (struct placement){CODE_NESTED, stays_inside};
}

struct placement placement_choose(struct arena *arena, const struct parser_job *job,
                                  const struct machine *machine)
{
    const struct settings *settings = job->settings;
    bool pushes = settings->interface != INTERFACE_PULL;
    bool peeks = machine_lookahead(machine) > 1;
    /* Compiled code neither waits for a token past the lookahead, nor checks one ahead. */
    if (settings->style != STYLE_RECURSIVE || (peeks && (pushes || settings->lac)))
        return (struct placement){.form = CODE_NONE};

    /* No jump leads into a `try`, so a class has no sections. Members serve as nested functions. */
    if (job->grammar->is_class)
        return settings->actions == ACTIONS_INSIDE ? (struct placement){.form = CODE_NONE}
                                                   : nesting_choose(arena, job);

    /* A function cannot return for a token, and go on later. */
    bool may_be_apart =
        !pushes && settings->actions != ACTIONS_INSIDE && !yyparse_is_redefined(job);
    if (may_be_apart && !peeks && !shares_frame(job) && !code_needs_yyparse(job))
        return (struct placement){.form = CODE_FUNCTIONS};
    bool is_small = machine->nodes.count <= MOST_SECTION_STEPS;
    struct placement placement = {.form = CODE_NONE};
    if (may_be_apart && (!is_small || settings->actions == ACTIONS_APART))
        placement = nesting_choose(arena, job);
    if (placement.form == CODE_NONE && is_small)
        placement.form = CODE_SECTIONS;
    return placement;
}
