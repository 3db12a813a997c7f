/* A trial has its own copy of the settings, so one command can try several methods. */
#include "cli/trial.h"

#include "cli/capture.h"
#include "cli/names.h"
#include "explain/conflict/obstacles.h"

#include <string.h>

struct trial trial_run(const struct request *request, enum method method, unsigned manner)
{
    struct arena *arena = request->arena;
    struct settings *settings = arena_copy(arena, &request->settings, 1, sizeof *settings);
    settings->method = method;
    struct parser_job *job = ARENA_NEW(arena, struct parser_job);
    *job = (struct parser_job){.grammar = request->grammar,
                               .settings = settings,
                               .grammar_path = request->path,
                               .parser_path = request->path,
                               .is_native = path_is_native(request->path, settings)};
    struct trial trial = {.build = {.arena = arena,
                                    .job = job,
                                    .diagnostics = request->diagnostics,
                                    .has_no_idle_rules = manner & TRIAL_EVERY_RULE}};
    if (!(manner & TRIAL_QUIET)) {
        trial.succeeds = build_run(&trial.build);
        return trial;
    }

    struct capture capture;
    struct diagnostics *quiet = ARENA_NEW(arena, struct diagnostics);
    quiet->stream = capture_begin(&capture);
    memcpy(quiet->enabled, request->diagnostics->enabled, sizeof quiet->enabled);
    memcpy(quiet->is_error, request->diagnostics->is_error, sizeof quiet->is_error);
    trial.build.diagnostics = quiet;
    trial.succeeds = build_run(&trial.build);
    struct text messages = capture_end(&capture, arena);
    trial.messages = text_string(&messages);
    return trial;
}

enum method trial_method(const struct request *request)
{
    if (request->settings.method == METHOD_DEFAULT && request->wishes.has_lookahead)
        return METHOD_LLK;
    return request->settings.method;
}

/* The words of the first error. Lines that quote the grammar start with a blank or a number, and
 * messages with the path. */
static const char *first_error(const struct request *request, const char *messages)
{
    static const char label[] = ": error: ";
    const char *path = string_printable(request->arena, request->path);
    for (const char *line = messages; *line; line += strcspn(line, "\n") + 1) {
        const char *words = line;
        if (!word_strip(&words, path))
            continue;
        while (*words == ':' && words[1] != ' ')
            words += 1 + strspn(words + 1, "0123456789");
        if (!word_strip(&words, label))
            continue;
        word_strip(&words, HEADING_NOT_TOP_DOWN);
        word_strip(&words, HEADING_UNDECIDED);
        return arena_string(request->arena, words, strcspn(words, "\n"));
    }
    return "--method=ll fails";
}

struct classes trial_classes(const struct request *request)
{
    struct arena scratch = {0};
    struct request own = *request;
    own.arena = &scratch;
    struct trial trial = trial_run(&own, METHOD_LL, TRIAL_QUIET);
    /* Only a limit keeps an LR table from being made. */
    struct membership top_down = {.reason =
                                      trial.succeeds ? NULL : first_error(request, trial.messages),
                                  .is_unknown = trial.build.has_given_up || !trial.build.table};
    arena_free(&scratch);
    return classes_find(request->view, request->sets, settings_lookahead(&request->settings),
                        top_down);
}
