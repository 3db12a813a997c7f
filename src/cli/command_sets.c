/* `eland sets`: nullable, FIRST, FOLLOW and SELECT. */
#include "cli/command.h"

#include "workbench/show/set_table.h"

static bool sets_run(struct request *request)
{
    *request = request_for_textbook(request);
    int k = request->settings.lookahead > 0 ? request->settings.lookahead : 1;
    const char *problem = NULL;
    const struct set_table *table =
        set_table_new(request->view, request->sets, k, request->wishes.steps, &problem);
    if (!table) {
        report_error(request->diagnostics, source_whole(request->grammar->source), "%s", problem);
    } else if (request->wishes.format == FORMAT_TEXT) {
        set_table_write(table, request->out);
    } else {
        struct json json = json_begin(request->out);
        view_grammar_json(request->view, &json);
        set_table_json(table, &json);
        json_end(&json);
    }
    return true;
}

const struct command sets_command = {
    .name = "sets",
    .summary = "show nullable, FIRST, FOLLOW and SELECT",
    .options = "lookahead,steps,format",
    .run = sets_run,
};
