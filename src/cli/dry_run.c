/* A dry run has its own copy of the settings, so one command can try several methods. */
#include "cli/dry_run.h"

#include "cli/names.h"
#include "explain/conflict/obstacles.h"
#include "grammar/markers.h"

#include <string.h>

struct dry_run dry_run_make(const struct request *request, enum method method, unsigned manner)
{
    struct arena *arena = request->arena;
    struct settings *settings = arena_copy(arena, &request->settings, 1, sizeof *settings);
    settings->method = method;
    struct parser_job *job = ARENA_NEW(arena, struct parser_job);
    *job = (struct parser_job){.grammar = grammar_without_markers(request->grammar),
                               .settings = settings,
                               .grammar_path = request->path,
                               .parser_path = request->path,
                               .is_native = path_is_native(request->path, settings)};
    struct dry_run dry_run = {.build = {.arena = arena,
                                        .job = job,
                                        .diagnostics = request->diagnostics,
                                        .gives_no_advice = manner & DRY_RUN_TERSE,
                                        .keeps_unit_rules = manner & DRY_RUN_EVERY_RULE}};
    if (!(manner & DRY_RUN_QUIET)) {
        dry_run.succeeds = build_run(&dry_run.build);
        dry_run.journal = request->diagnostics->journal;
        return dry_run;
    }

    struct capture capture;
    struct diagnostics *quiet = ARENA_NEW(arena, struct diagnostics);
    quiet->stream = capture_begin(&capture);
    memcpy(quiet->enabled, request->diagnostics->enabled, sizeof quiet->enabled);
    memcpy(quiet->is_error, request->diagnostics->is_error, sizeof quiet->is_error);
    dry_run.journal = quiet->journal = journal_new(arena, request->diagnostics->journal);
    dry_run.build.diagnostics = quiet;
    dry_run.succeeds = build_run(&dry_run.build);
    struct text messages = capture_end(&capture, arena);
    dry_run.messages = text_string(&messages);
    return dry_run;
}

enum method dry_run_method(const struct request *request)
{
    if (request->settings.method == METHOD_DEFAULT && request->wishes.has_lookahead)
        return METHOD_LLK;
    return request->settings.method;
}

static const char *kind_describe(const struct build *build)
{
    if (build->method == METHOD_LLK)
        return arena_format(build->arena, "an LL(%d) parser", machine_lookahead(build->machine));
    if (build->method == METHOD_LL1)
        return "an LL(1) parser";
    if (build->islands.heads.count > 0)
        return "a top-down parser with bottom-up islands";
    if (build->machine)
        return "a top-down parser";
    return arena_format(build->arena, "a bottom-up parser, %s", build_description(build));
}

struct overview dry_run_overview(const struct request *request, const struct dry_run *dry_run,
                                 const char *title)
{
    return overview_new(request->view, title, dry_run->build.job->settings->method,
                        dry_run->succeeds ? kind_describe(&dry_run->build) : NULL,
                        dry_run->journal);
}

/* The words of the dry run's first error, without a heading that the name of the class repeats. */
static const char *first_error(const struct request *request, const struct journal *journal)
{
    const struct journal *earlier = request->diagnostics->journal;
    for (int i = earlier ? earlier->records.count : 0; i < journal->records.count; i++) {
        const char *words = journal->records.items[i].text;
        if (journal->records.items[i].severity != SEVERITY_ERROR)
            continue;
        word_strip(&words, HEADING_NOT_TOP_DOWN);
        word_strip(&words, HEADING_UNDECIDED);
        return arena_string(request->arena, words, strcspn(words, "\n"));
    }
    return "--method=ll fails";
}

struct classes dry_run_classes(const struct request *request)
{
    struct arena scratch = {0};
    struct request own = *request;
    own.arena = &scratch;
    struct dry_run dry_run = dry_run_make(&own, METHOD_LL, DRY_RUN_QUIET | DRY_RUN_TERSE);
    /* Only a limit keeps an LR table from being made. */
    struct membership top_down = {
        .reason = dry_run.succeeds ? NULL : first_error(request, dry_run.journal),
        .is_unknown = dry_run.build.has_given_up || !dry_run.build.table};
    arena_free(&scratch);
    return classes_find(request->view, request->sets, settings_lookahead(&request->settings),
                        top_down);
}
