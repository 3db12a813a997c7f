/* What all commands go through: read the options, read the grammar, run, and write the output. */
#include "cli/command.h"

#include "cli/about.h"
#include "cli/command_options.h"
#include "cli/load.h"
#include "grammar/markers.h"
#include "support/output.h"

#include <string.h>

static const struct command *const commands[] = {&check_command, &sets_command,    &table_command,
                                                 &parse_command, &rewrite_command, &sample_command,
                                                 &report_command};

const struct command *command_at(int index)
{
    return index < COUNT_OF(commands) ? commands[index] : NULL;
}

const struct command *command_find(const char *name)
{
    for (int i = 0; i < COUNT_OF(commands); i++)
        if (strcmp(commands[i]->name, name) == 0)
            return commands[i];
    return NULL;
}

/* The file is replaced whole, and only if the command has something to say. */
static bool run_into_file(const struct command *command, struct request *request)
{
    struct capture capture;
    request->out = capture_begin(&capture);
    bool is_well_used = command->run(request);
    struct text text = capture_end(&capture, request->arena);
    request->out = stdout;
    const struct output output = {"output", request->wishes.output_path, &text};
    if (text.length > 0)
        outputs_write(&output, 1, request->path, request->diagnostics);
    return is_well_used;
}

static void messages_hold(struct request *request)
{
    request->held = ARENA_NEW(request->arena, struct capture);
    request->message_stream = request->diagnostics->stream;
    request->diagnostics->stream = capture_begin(request->held);
}

void messages_release(struct request *request)
{
    if (!request->held)
        return;
    struct text messages = capture_end(request->held, request->arena);
    request->held = NULL;
    request->diagnostics->stream = request->message_stream;
    fflush(request->out);
    fprintf(request->message_stream, "%s", text_string(&messages));
    fflush(request->message_stream);
}

void request_set_grammar(struct request *request, const struct grammar *grammar)
{
    request->grammar = grammar;
    request->sets = sets_compute(request->arena, grammar);
    request->view = view_new(request->arena, grammar);
}

struct request request_for_textbook(const struct request *request)
{
    struct request other = *request;
    if (request->grammar->textbook)
        request_set_grammar(&other, request->grammar->textbook);
    return other;
}

static bool start_find(struct request *request, const struct grammar *grammar)
{
    struct text names = {.arena = request->arena};
    for (int i = 0; request->wishes.start && i < grammar->starts.count; i++) {
        const char *name = grammar->symbols[grammar->starts.items[i].symbol].name;
        request->start = i;
        if (strcmp(name, request->wishes.start) == 0)
            return true;
        text_format(&names, " %s", name);
    }
    if (request->wishes.start)
        report_error(request->diagnostics, (struct range){0},
                     "'%s' is no start symbol; the grammar has:%s", request->wishes.start,
                     text_string(&names));
    return !request->wishes.start;
}

static bool request_serve(const struct command *command, struct request *request)
{
    if (command->holds_messages)
        messages_hold(request);
    request->settings.infers_tokens = true;
    const struct grammar *grammar =
        grammar_load(request->arena, request->path, &request->settings, request->diagnostics);
    if (!grammar)
        return true;
    if (!start_find(request, grammar))
        return false;
    request_set_grammar(request, command->is_for_one_start
                                     ? grammar_with_start(request->arena, grammar, request->start)
                                     : grammar_with_markers(request->arena, grammar));
    return request->wishes.output_path ? run_into_file(command, request) : command->run(request);
}

enum status command_run(const struct command *command, struct arena *arena, int count,
                        char *const *words, struct diagnostics *diagnostics)
{
    struct request request = {.arena = arena, .diagnostics = diagnostics, .out = stdout};
    diagnostics->journal = journal_new(arena, NULL);
    enum task task = TASK_GENERATE;
    bool is_well_used = command_options_read(command, count, words, &request, &task);
    if (is_well_used && task == TASK_HELP)
        about_command(arena, command, stdout);
    else if (is_well_used)
        is_well_used = request_serve(command, &request);
    messages_release(&request);
    if (is_well_used)
        return diagnostics->error_count > 0 ? STATUS_FAULT : STATUS_SUCCESS;
    report_note(diagnostics, (struct range){0}, "'eland %s --help' lists the options",
                command->name);
    return STATUS_USAGE;
}
