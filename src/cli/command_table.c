/* `eland table`: the table of a method. A conflict is no fault here: it is what one comes to see.
 */
#include "cli/tables.h"

#include "cli/names.h"
#include "workbench/show/lr_table.h"
#include "workbench/show/machine_graph.h"

static struct json head_json(const struct request *request, const char *method)
{
    struct json json = json_begin(request->out);
    json_string(&json, "method", method);
    view_grammar_json(request->view, &json);
    return json;
}

static void head_write(const struct request *request)
{
    view_rules_write(request->view, request->out);
    fputc('\n', request->out);
}

static void ll_show(const struct request *request, const struct ll_table *table, enum method method)
{
    if (request->wishes.format == FORMAT_JSON) {
        struct json json = head_json(request, method == METHOD_LLK ? "llk" : "ll1");
        ll_table_json(table, &json);
        json_end(&json);
        return;
    }
    head_write(request);
    ll_table_write(table, request->out);
    if (table->conflict_count > 0 && method != METHOD_LL1 && method != METHOD_LLK)
        fputs("This is the grammar as written. --method=ll looks past common prefixes and left\n"
              "recursion, and heeds precedence; the table of --method=lalr shows how it decides.\n",
              request->out);
}

static void ll1_show(const struct request *request, enum method method)
{
    const struct request textbook = request_for_textbook(request);
    ll_show(&textbook, ll_table_of_sets(textbook.view, textbook.sets), method);
}

static void llk_show(const struct request *request)
{
    const char *problem = NULL;
    const struct ll_table *table = llk_table_choose(request, &problem);
    if (table)
        ll_show(request, table, METHOD_LLK);
    else
        report_error(request->diagnostics, source_whole(request->grammar->source), "%s", problem);
}

static void lr_show(const struct request *request, const struct build *build)
{
    const struct states *states = states_of_build(request->view, build);
    if (request->wishes.format == FORMAT_DOT) {
        lr_table_dot(states, request->out);
    } else if (request->wishes.format == FORMAT_JSON) {
        struct json json = head_json(
            request, method_name(build->method == METHOD_AUTO ? METHOD_LALR : build->method));
        lr_table_json(states, &json);
        json_end(&json);
    } else {
        head_write(request);
        lr_table_write(states, request->out);
    }
}

/* What can be shown only if the method's parser, or at least its table, can be built. */
static void built_show(const struct request *request, enum method method)
{
    struct dry_run dry_run = dry_run_make(request, method, DRY_RUN_QUIET | DRY_RUN_EVERY_RULE);
    const struct build *build = &dry_run.build;
    bool is_refused = method == METHOD_LL || method == METHOD_LL1 ||
                      (build->is_meant_top_down && !dry_run.succeeds);
    if (build_shows_machine(build) && request->wishes.format == FORMAT_DOT)
        machine_dot(request->view, build->machine, request->out);
    else if (build_shows_machine(build))
        ll1_show(request, method);
    else if (build->table && !is_refused)
        lr_show(request, build);
    else
        dry_run_make(request, method, 0);
}

static bool table_run(struct request *request)
{
    const struct wishes *wishes = &request->wishes;
    bool implies_llk = wishes->strong && request->settings.method == METHOD_DEFAULT;
    enum method method = implies_llk ? METHOD_LLK : dry_run_method(request);
    if (wishes->strong && method != METHOD_LLK) {
        report_error(request->diagnostics, (struct range){0}, "--strong is for --method=llk only");
        return false;
    }
    if (method == METHOD_LLK && wishes->format == FORMAT_DOT) {
        report_error(request->diagnostics, (struct range){0},
                     "an LL(k) table is no automaton, so it has no --format=dot");
        return false;
    }

    bool is_ll = method == METHOD_LL || method == METHOD_LL1 ||
                 (method == METHOD_DEFAULT && path_is_native(request->path, &request->settings));
    if (method == METHOD_LLK)
        *request = request_for_textbook(request);
    if (method == METHOD_LLK)
        llk_show(request);
    else if (is_ll && wishes->format != FORMAT_DOT)
        ll1_show(request, method);
    else
        built_show(request, method);
    return true;
}

const struct command table_command = {
    .name = "table",
    .summary = "show its parse table",
    .options = "method,lookahead,strong,format",
    .has_dot = true,
    .run = table_run,
};
