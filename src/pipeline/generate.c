/* The stages after the front end: table and machine (build.c), then plan, then text. */
#include "pipeline/generate.h"

#include "bottomup/loops.h"
#include "explain/listing.h"
#include "pipeline/build.h"

/* Where `auto` has had to settle for the LR table, a machine with islands can still be compiled.
 * That pays only if most of it is; it has more steps than the table has states. */
static void islands_build(struct build *build)
{
    if (build->machine || !build->table || build->method != METHOD_AUTO ||
        !parser_takes_islands(build->job))
        return;
    int most_steps = plan_budget(build->job) * 3 / 2;
    if (build->table->automaton->states.count > most_steps ||
        endless_loop_find(build->table).rule != NO_RULE)
        return;
    struct needs needs = needs_find(build->arena, build->job, build->table, CONTROL_ISLANDS);
    const struct machine *machine =
        machine_derive_with_islands(build->arena, build->table, needs.derive);
    if (machine && machine->nodes.count <= most_steps) {
        build->machine = machine;
        build->needs = needs;
    }
}

bool generate(struct arena *arena, const struct parser_job *job, struct diagnostics *diagnostics,
              struct generated *generated)
{
    struct build build = {.arena = arena, .job = job, .diagnostics = diagnostics};
    bool is_built = build_run(&build);
    if (!build.table)
        build.table = build.lalr;
    if ((build.table || build.machine) && job->settings->report)
        listing_write(&generated->report, build_description(&build), build.table, build.lalr,
                      build.machine);
    if (!is_built)
        return false;

    islands_build(&build);
    const struct plan *plan = plan_make(arena, job, build.needs, build.table, build.machine);
    emit_parser(plan, &generated->parser);
    if (job->header_path)
        emit_header(job, &generated->header);
    return true;
}
