/* `eland check`: what generating would say of the grammar, the classes that it is in, and its
 * islands. */
#include "cli/trial.h"

#include "workbench/show/island_list.h"

/* So many undeclared tokens are named in a message. */
enum { TOKENS_SHOWN = 20 };

static int_vector undeclared_find(const struct request *request)
{
    int_vector tokens = {0};
    for (symbol_id token = 0; token < request->grammar->token_count; token++)
        if (request->grammar->symbols[token].is_inferred)
            VECTOR_PUSH(request->arena, &tokens, token);
    return tokens;
}

/* They may be slips, and a parser cannot be generated until they are declared. */
static void undeclared_report(const struct request *request, int_vector tokens)
{
    struct range range = request->grammar->symbols[tokens.items[0]].range;
    bool is_cut = tokens.count > TOKENS_SHOWN;
    const char *names = arena_format(
        request->arena, "%s%s",
        view_symbols(request->view, tokens.items, is_cut ? TOKENS_SHOWN : tokens.count),
        is_cut ? " ..." : "");
    if (request->wishes.has_method)
        report_error(request->diagnostics, range,
                     "a parser needs its tokens declared; add `%%token %s`", names);
    else
        report_remark(request->diagnostics, range, "taken as tokens, having no rules: %s", names);
}

/* With no method chosen, not being top-down is a finding rather than a fault. */
static bool check_run(struct request *request)
{
    int_vector undeclared = undeclared_find(request);
    enum method method = request->settings.method;
    if (method == METHOD_DEFAULT)
        method = METHOD_AUTO;
    struct build build = trial_run(request, method, 0).build;
    struct island_accounts islands = islands_account(request->arena, build.table, build.islands);
    if (undeclared.count > 0)
        undeclared_report(request, undeclared);

    struct classes classes = trial_classes(request);
    if (request->wishes.format == FORMAT_TEXT) {
        classes_write(request->view, &classes, request->out);
        island_list_write(request->view, &islands, request->out);
        return true;
    }
    struct json json = json_begin(request->out);
    json_string(&json, "method", method_name(method));
    json_int(&json, "errors", request->diagnostics->error_count);
    json_int(&json, "warnings", request->diagnostics->warning_count);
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
    .summary = "show its faults, and the classes that it is in",
    .options = "method,lookahead,style,runtime,format",
    .run = check_run,
};
