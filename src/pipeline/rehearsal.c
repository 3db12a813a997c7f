/* A rehearsal is a build of its own, with diagnostics that only count. */
#include "pipeline/rehearsal.h"

#include "bottomup/split.h"
#include "grammar/markers.h"
#include "pipeline/lr_tables.h"
#include "pipeline/support.h"

/* Splitting just the states whose merging matters leaves the conflicts of canonical LR(1). */
static const struct action_table *table_make(const void *context, struct arena *arena,
                                             const struct grammar *grammar)
{
    const struct build *build = context;
    struct diagnostics silent = {0};
    const struct lr_job job = {arena, grammar, sets_compute(arena, grammar),
                               lr_policy(build->job->settings), &silent};
    struct build edited = *build;
    edited.arena = arena;
    edited.marked = grammar;
    edited.diagnostics = &silent;
    const struct action_table *lalr = support_check(&edited, job.sets) ? lr_table_lalr(&job) : NULL;
    if (!lalr || build->table == build->lalr)
        return lalr;
    if (build->method == METHOD_LR0 || build->method == METHOD_SLR)
        return lr_table_weaker(&job, lalr, build->method);
    return actions_unmerge(arena, lalr);
}

static bool parser_make(const void *context, struct arena *arena, const struct grammar *grammar,
                        enum method method, int lookahead, const struct action_table **table)
{
    const struct build *model = context;
    struct settings settings = *model->job->settings;
    settings.method = method;
    settings.lookahead = lookahead;
    struct parser_job job = *model->job;
    job.grammar = grammar_without_markers(grammar);
    job.settings = &settings;
    struct diagnostics silent = {0};
    struct build build = {
        .arena = arena, .job = &job, .diagnostics = &silent, .gives_no_advice = true};
    bool works = build_run(&build);
    *table = build.table;
    return works;
}

struct rehearser build_rehearser(const struct build *build)
{
    if (build->gives_no_advice)
        return (struct rehearser){0};
    return (struct rehearser){table_make, parser_make, build, build->job->settings};
}

bool build_would_work(const struct build *build, enum method method)
{
    struct arena scratch = {0};
    const struct action_table *table = NULL;
    bool works = parser_make(build, &scratch, build->job->grammar, method,
                             build->job->settings->lookahead, &table);
    arena_free(&scratch);
    return works;
}
