/* `eland report`: one HTML page. A grammar that its method refuses gets a page too, to say why. */
#include "cli/tables.h"

#include "support/strings.h"
#include "workbench/report/page.h"
#include "workbench/show/lr_table.h"
#include "workbench/show/set_table.h"

static const char *parser_describe(struct arena *arena, const struct dry_run *dry_run,
                                   const struct page *page)
{
    const struct build *build = &dry_run->build;
    enum method chosen = build->job->settings->method;
    const char *method = method_name(chosen == METHOD_DEFAULT ? METHOD_AUTO : chosen);
    if (!dry_run->succeeds)
        return arena_format(
            arena, "--method=%s makes no parser; the section on conflicts says why.", method);
    return arena_format(arena, "The parser of --method=%s is %s.", method,
                        page->ll ? page->ll->title : build_description(build));
}

/* The table is the one that the parser decides by. For a top-down parser that is the LL(1) table
 * only if the grammar needs no rewriting. */
static void table_choose(const struct request *request, const struct build *build,
                         struct page *page)
{
    bool is_ll1 = !page->classes.of[CLASS_LL1].reason && !request->grammar->textbook;
    const char *problem = NULL;
    if (build->method == METHOD_LLK && !request->grammar->textbook)
        page->ll = llk_table_choose(request, &problem);
    else if (build->method == METHOD_LL1 || (build->machine && is_ll1))
        page->ll = ll_table_of_sets(request->view, request->sets);
    else if (build->table)
        page->states = states_of_build(request->view, build);
}

/* What the page shows, for programs: the members of `check`, `sets` and `table` together. */
static void page_json(const struct request *request, const struct dry_run *dry_run,
                      const struct page *page)
{
    const char *problem = NULL;
    struct json json = json_begin(request->out);
    view_grammar_json(request->view, &json);
    json_string(&json, "parser", parser_describe(request->arena, dry_run, page));
    json_string(&json, "messages", dry_run->messages);
    overview_json(&page->overview, &json);
    json_object(&json, "classes");
    classes_json(&page->classes, &json);
    json_end(&json);
    island_list_json(request->view, &page->islands, &json);
    json_object(&json, "sets");
    set_table_json(set_table_new(request->view, request->sets, 1, false, &problem), &json);
    json_end(&json);
    json_object(&json, "table");
    if (page->ll)
        ll_table_json(page->ll, &json);
    else if (page->states)
        lr_table_json(page->states, &json);
    json_end(&json);
    json_end(&json);
}

static bool report_run(struct request *given)
{
    bool is_json = given->wishes.format == FORMAT_JSON;
    if (dry_run_method(given) == METHOD_LL1 || dry_run_method(given) == METHOD_LLK)
        *given = request_for_textbook(given);
    struct request request = *given;
    struct diagnostics diagnostics = *request.diagnostics;
    if (!is_json) {
        request.grammar = grammar_with_aliases(request.arena, request.grammar);
        request.view = view_new(request.arena, request.grammar);
        /* A page has room for every cause of a conflict. */
        diagnostics.enabled[WARNING_COUNTEREXAMPLES] = true;
        request.diagnostics = &diagnostics;
    }
    struct dry_run dry_run = dry_run_make(&request, dry_run_method(&request), DRY_RUN_QUIET);
    const char *title = string_printable(request.arena, path_base(request.path));
    struct page page = {
        .view = request.view,
        .written = given->grammar,
        .sets = request.sets,
        .title = title,
        .classes = dry_run_classes(&request),
        .islands = islands_account(request.arena, dry_run.build.table, dry_run.build.islands),
        .overview = dry_run_overview(&request, &dry_run, title),
        .journal = dry_run.journal,
    };
    table_choose(&request, &dry_run.build, &page);
    if (is_json)
        page_json(&request, &dry_run, &page);
    else
        page_write(&page, request.out);
    return true;
}

const struct command report_command = {
    .name = "report",
    .summary = "write an HTML page of its diagrams, sets and table",
    .options = "method,lookahead,format",
    .run = report_run,
};
