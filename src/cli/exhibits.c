/* Each is made by running its command on the grammar that is loaded already. */
#include "cli/exhibits.h"

#include "cli/capture.h"
#include "cli/command.h"
#include "grammar/markers.h"

static struct text command_text(const struct command *command, struct request *request,
                                enum format format)
{
    struct capture capture;
    request->wishes.format = format;
    request->out = capture_begin(&capture);
    command->run(request);
    return capture_end(&capture, request->arena);
}

void exhibits_make(struct arena *arena, const struct parser_job *job,
                   struct diagnostics *diagnostics, struct generated *generated)
{
    const struct settings *settings = job->settings;
    if (!settings->graph && !settings->page)
        return;
    if (settings->graph && settings->method == METHOD_LLK) {
        report_error(diagnostics, (struct range){0},
                     "an LL(k) table is no automaton, so it has no --graph");
        return;
    }

    struct request request = {
        .arena = arena,
        .diagnostics = diagnostics,
        .path = job->grammar->source->path,
        .settings = *settings,
    };
    request_set_grammar(&request, grammar_with_markers(arena, job->grammar));
    if (settings->graph)
        generated->graph = command_text(&table_command, &request, FORMAT_DOT);
    if (settings->page)
        generated->page = command_text(&report_command, &request, FORMAT_TEXT);
}
