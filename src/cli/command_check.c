/* `eland check`: whether the grammar gives a parser, what generating would say of it, the classes
 * that it is in, and its islands. */
#include "cli/dry_run.h"

#include "cli/names.h"
#include "workbench/show/island_list.h"

/* They may be slips, and a parser cannot be generated until they are declared. */
static void undeclared_report(const struct request *request, int_vector tokens)
{
    struct range range = request->grammar->symbols[tokens.items[0]].range;
    const char *names = undeclared_display(request->view, tokens);
    if (request->wishes.has_method)
        report_error(request->diagnostics, range,
                     "a parser needs its tokens declared; add `%%token %s`", names);
    else
        report_remark(request->diagnostics, range, "taken as tokens, having no rules: %s", names);
}

/* Here --lookahead alone only bounds the classes. And with no method chosen, what `auto` takes is
 * no fault, even where a .ll file is refused it; the answer then says so. */
static struct dry_run parser_try(const struct request *request, struct overview *overview)
{
    const char *title = string_printable(request->arena, request->path);
    enum method method = request->settings.method;
    struct request own = *request;
    if (request->wishes.has_lookahead && method == METHOD_DEFAULT)
        own.settings.lookahead = 0;
    if (method == METHOD_DEFAULT && path_is_native(request->path, &request->settings)) {
        struct dry_run refused = dry_run_make(&own, method, DRY_RUN_QUIET);
        if (!refused.succeeds) {
            *overview = dry_run_overview(request, &refused, title);
            return dry_run_make(&own, METHOD_AUTO, 0);
        }
    }
    struct dry_run dry_run = dry_run_make(&own, method, 0);
    *overview = dry_run_overview(request, &dry_run, title);
    return dry_run;
}

static bool check_run(struct request *request)
{
    struct overview overview;
    struct build build = parser_try(request, &overview).build;
    struct island_accounts islands = islands_account(request->arena, build.table, build.islands);
    int_vector undeclared = undeclared_find(request->view);
    if (undeclared.count > 0)
        undeclared_report(request, undeclared);

    struct classes classes = dry_run_classes(request);
    if (request->wishes.format == FORMAT_TEXT) {
        overview_write(request->view, &overview, request->out);
        messages_release(request);
        classes_write(request->view, &classes, request->out);
        island_list_write(request->view, &islands, request->out);
        return true;
    }
    enum method method = request->settings.method;
    struct json json = json_begin(request->out);
    json_string(&json, "method", method_name(method == METHOD_DEFAULT ? METHOD_AUTO : method));
    json_int(&json, "errors", request->diagnostics->error_count);
    json_int(&json, "warnings", request->diagnostics->warning_count);
    overview_json(&overview, &json);
    view_symbols_json(request->view, &json, "undeclared_tokens", undeclared.items,
                      undeclared.count);
    json_int(&json, "lookahead", settings_lookahead(&request->settings));
    classes_json(&classes, &json);
    island_list_json(request->view, &islands, &json);
    json_end(&json);
    return true;
}

const struct command check_command = {
    .name = "check",
    .summary = "say whether it gives a parser, and what needs attention",
    .options = "method,lookahead,style,runtime,format",
    .holds_messages = true,
    .run = check_run,
};
