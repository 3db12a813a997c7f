/* Builds the parser, and has its text, its header and its listing written. */
#include "pipeline/generate.h"

#include "explain/listing.h"
#include "pipeline/build.h"

bool generate(struct arena *arena, const struct emit_job *job, struct diagnostics *diagnostics,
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

    emit_parser(job, build.table, build.machine, &generated->parser);
    if (job->header_path)
        emit_header(job, &generated->header);
    return true;
}
