/* The stages after the front end: table and machine (build.c), then plan, then text. */
#include "pipeline/generate.h"

#include "explain/listing.h"
#include "pipeline/rehearsal.h"
#include "plan/display.h"
#include "topdown/display.h"

static void dump_build(struct text *text, const struct build *build)
{
    enum dump dump = build->job->settings->dump;
    if (dump == DUMP_TABLE && build->table)
        listing_write_states(text, build->table);
    else if (dump == DUMP_MACHINE && build->machine)
        machine_display(text, build->machine);
    else if (dump == DUMP_TABLE || dump == DUMP_MACHINE)
        text_format(text, "This parser has no %s.\n", dump == DUMP_TABLE ? "LR table" : "machine");
}

bool generate(struct arena *arena, const struct parser_job *job, struct diagnostics *diagnostics,
              struct generated *generated)
{
    const struct text empty = {.arena = arena};
    *generated = (struct generated){empty, empty, empty, empty, empty, empty, empty, empty, empty};
    struct build build = {.arena = arena, .job = job, .diagnostics = diagnostics};
    bool is_built = build_run(&build);
    if (!build.table)
        build.table = build.lalr;
    if ((build.table || build.machine) && job->settings->report)
        listing_write(&generated->report, build_description(&build), build.table, build.lalr,
                      build.machine, build.islands, build_rehearser(&build));
    dump_build(&generated->dump, &build);
    if (!is_built)
        return false;

    job = build.job;
    const struct plan *plan = plan_make(arena, job, build.needs, build.table, build.machine);
    if (job->settings->dump == DUMP_PLAN)
        plan_display(&generated->dump, plan);
    emit_parser(plan, &generated->parser);
    if (job->header_path)
        emit_header(job, &generated->header);
    if (job->location_path)
        emit_location_headers(job, &generated->location, &generated->position);
    if (job->header_path && job->grammar->is_class)
        emit_stack_header(job, &generated->stack);
    return true;
}
