/* The eland command: read the options and the grammar, generate the parser's text, write it. */
#include "cli/about.h"
#include "cli/generate.h"
#include "cli/names.h"
#include "cli/options.h"
#include "front/front.h"
#include "support/output.h"

#include <errno.h>
#include <string.h>

enum status { STATUS_SUCCESS = 0, STATUS_FAULT = 1, STATUS_USAGE = 2 };

/* Completes the settings too. Returns null after errors. */
static const struct grammar *grammar_load(struct arena *arena, const char *path,
                                          struct settings *settings,
                                          struct diagnostics *diagnostics)
{
    const char *problem = NULL;
    const struct source *source = source_read(arena, path, &problem);
    if (!source) {
        report_error(diagnostics, (struct range){0}, "cannot read '%s': %s", path, problem);
        return NULL;
    }
    const struct grammar *grammar = front_read(arena, source, settings, diagnostics);
    if (settings->method == METHOD_DEFAULT)
        settings->method = path_is_native(path) ? METHOD_LL : METHOD_AUTO;
    return grammar;
}

/* After errors only the report is written, if there is one, since it explains them. */
static void generated_write(const struct generated *generated, bool failed, struct names names,
                            const char *grammar_path, struct diagnostics *diagnostics)
{
    if (failed && generated->report.length == 0)
        return;
    struct output outputs[3] = {{"parser", names.parser, failed ? NULL : &generated->parser}};
    int count = 1;
    if (names.header)
        outputs[count++] =
            (struct output){"header", names.header, failed ? NULL : &generated->header};
    if (names.report)
        outputs[count++] = (struct output){"report", names.report, &generated->report};
    outputs_write(outputs, count, grammar_path, diagnostics);
}

static void parser_make(struct arena *arena, struct options *options,
                        struct diagnostics *diagnostics)
{
    const char *path = options->grammar_path;
    struct settings *settings = &options->settings;
    const struct grammar *grammar = grammar_load(arena, path, settings, diagnostics);
    if (!grammar)
        return;

    struct names names = names_choose(arena, path, settings);
    struct emit_job job = {
        .grammar = grammar,
        .settings = settings,
        .grammar_path = path_map(arena, settings, path),
        .parser_path = path_map(arena, settings, names.parser),
        .header_path = path_map(arena, settings, names.header),
    };
    struct generated generated = {{.arena = arena}, {.arena = arena}, {.arena = arena}};
    bool failed = !generate(arena, &job, diagnostics, &generated) || diagnostics->error_count > 0;

    if (!options->syntax_only)
        generated_write(&generated, failed, names, path, diagnostics);
}

static enum status run(struct arena *arena, int count, char *const *words)
{
    struct diagnostics diagnostics;
    diagnostics_init(&diagnostics, stderr);

    struct options options = {0};
    if (!options_read(arena, count, words, &options, &diagnostics)) {
        report_note(&diagnostics, (struct range){0}, "'eland --help' lists the options");
        return STATUS_USAGE;
    }
    switch (options.task) {
    case TASK_GENERATE:
        parser_make(arena, &options, &diagnostics);
        break;
    case TASK_HELP:
        about_help(stdout);
        break;
    case TASK_VERSION:
        about_version(stdout);
        break;
    }
    if (fflush(stdout) != 0 || ferror(stdout))
        report_error(&diagnostics, (struct range){0}, "cannot write to standard output: %s",
                     strerror(errno));
    return diagnostics.error_count > 0 ? STATUS_FAULT : STATUS_SUCCESS;
}

int main(int argc, char **argv)
{
    struct arena arena = {0};
    enum status status = run(&arena, argc - 1, argv + 1);
    arena_free(&arena);
    return (int)status;
}
