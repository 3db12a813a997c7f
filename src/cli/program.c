/* The eland command: read the options and the grammar, generate the parser's text, write it. If the
 * first word names a command of the workbench, that runs instead. */
#include "cli/program.h"

#include "cli/about.h"
#include "cli/command.h"
#include "cli/exhibits.h"
#include "cli/load.h"
#include "cli/names.h"
#include "cli/options.h"
#include "support/output.h"
#include "support/strings.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* After errors only the report is written, if there is one, since it explains them. */
static void generated_write(const struct generated *generated, bool failed, struct names names,
                            const char *grammar_path, struct diagnostics *diagnostics)
{
    if (failed && generated->report.length == 0)
        return;
    struct output outputs[] = {{"parser", names.parser, &generated->parser},
                               {"header", names.header, &generated->header},
                               {"report", names.report, &generated->report},
                               {"graph", names.graph, &generated->graph},
                               {"page", names.page, &generated->page},
                               {"header of location", names.location, &generated->location},
                               {"header of position", names.position, &generated->position},
                               {"header of stack", names.stack, &generated->stack}};
    int count = 0;
    for (int i = 0; i < COUNT_OF(outputs); i++) {
        if (failed && outputs[i].text != &generated->report)
            outputs[i].text = NULL;
        if (outputs[i].path)
            outputs[count++] = outputs[i];
    }
    outputs_write(outputs, count, grammar_path, diagnostics);
}

/* Whether the parser includes its header, which is null if none is written. */
static void inclusion_settle(struct arena *arena, struct settings *settings, const char *header,
                             struct diagnostics *diagnostics)
{
    const struct definition *definition = settings_definition(settings, "api.header.include");
    if (definition && !header)
        report_objection(diagnostics, definition->range,
                         "api.header.include has no effect without a header");
    if (!definition && (settings->as_bison || settings_want_class(settings)))
        settings->header_include = header_operand(arena, header, settings);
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
    if (settings->as_bison)
        names_separate(&names, diagnostics);
    inclusion_settle(arena, settings, names.header, diagnostics);
    struct parser_job job = {
        .grammar = grammar,
        .settings = settings,
        .grammar_path = path_map(arena, settings, path),
        .parser_path = path_map(arena, settings, names.parser),
        .header_path = path_map(arena, settings, names.header),
        .location_path = path_map(arena, settings, names.location),
        .is_native = path_is_native(path, settings),
    };
    struct generated generated;
    bool is_generated = generate(arena, &job, diagnostics, &generated);
    if (is_generated && diagnostics->error_count == 0)
        exhibits_make(arena, &job, diagnostics, &generated);
    bool failed = !is_generated || diagnostics->error_count > 0;

    if (generated.dump.length > 0)
        fputs(text_string(&generated.dump), stdout);
    if (!options->syntax_only)
        generated_write(&generated, failed, names, path, diagnostics);
}

static enum status task_run(struct arena *arena, int count, char *const *words, bool as_bison,
                            struct diagnostics *diagnostics)
{
    struct options options = {
        .settings = {.as_bison = as_bison, .is_posix = getenv("POSIXLY_CORRECT") != NULL}};
    const struct settings *settings = &options.settings;
    if (!options_read(arena, count, words, &options, diagnostics)) {
        report_note(diagnostics, (struct range){0}, "'%s --help' lists the options",
                    as_bison ? "eland-bison" : "eland");
        return settings->as_bison ? STATUS_FAULT : STATUS_USAGE;
    }
    switch (options.task) {
    case TASK_GENERATE:
        parser_make(arena, &options, diagnostics);
        break;
    case TASK_HELP:
        about_help(stdout, settings->as_bison);
        break;
    case TASK_VERSION:
        about_version(stdout, settings->as_bison);
        break;
    }
    if (settings->as_bison && settings->needs_newer_bison)
        return STATUS_TOO_OLD;
    return diagnostics->error_count > 0 ? STATUS_FAULT : STATUS_SUCCESS;
}

static enum status run(struct arena *arena, int count, char *const *words, bool as_bison)
{
    struct diagnostics diagnostics;
    diagnostics_init(&diagnostics, stderr);

    const struct command *command = count > 0 && !as_bison ? command_find(words[0]) : NULL;
    enum status status = command ? command_run(command, arena, count - 1, words + 1, &diagnostics)
                                 : task_run(arena, count, words, as_bison, &diagnostics);
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    report_error(&diagnostics, (struct range){0}, "cannot write to standard output: %s",
                 strerror(errno));
    return STATUS_FAULT;
}

int program_run(int argc, char *const *argv, bool as_bison)
{
    as_bison |= argc > 0 && strstr(path_base(argv[0]), "eland-bison") != NULL;

    struct arena arena = {0};
    enum status status = run(&arena, argc - 1, argv + 1, as_bison);
    arena_free(&arena);
    return (int)status;
}
