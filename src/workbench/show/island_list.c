/* Each island has a number, and a line for each of its rules. */
#include "workbench/show/island_list.h"

#include "workbench/show/grid.h"

enum { ISLANDS_SHOWN = 20 };

const char *open_rule_place(const struct view *view, struct open_rule open)
{
    return arena_format(view->arena, "%s:%d:%d", string_printable(view->arena, open.path),
                        open.position.line, open.position.column);
}

void island_list_write(const struct view *view, const struct island_accounts *accounts,
                       FILE *stream)
{
    if (accounts->all.count == 0)
        return;
    struct grid grid = {.arena = view->arena};
    for (int i = 0; i < accounts->all.count && i < ISLANDS_SHOWN; i++) {
        const struct island_account *account = &accounts->all.items[i];
        for (int n = 0; n < account->rules.count; n++) {
            struct open_rule open = account->rules.items[n];
            GRID_ROW(&grid, n == 0 ? arena_format(view->arena, "%d", i + 1) : "",
                     open_rule_place(view, open), view_rule(view, open.rule, open.dot));
        }
    }
    fprintf(stream, "\n%s\n", accounts->summary);
    grid_write(&grid, stream);
    if (accounts->all.count > ISLANDS_SHOWN)
        fprintf(stream, "and %d more, which --format=json lists\n",
                accounts->all.count - ISLANDS_SHOWN);
}

void island_list_json(const struct view *view, const struct island_accounts *accounts,
                      struct json *json)
{
    json_array(json, "islands");
    for (int i = 0; i < accounts->all.count; i++) {
        const struct island_account *account = &accounts->all.items[i];
        json_object(json, NULL);
        json_array(json, "rules");
        for (int n = 0; n < account->rules.count; n++) {
            struct open_rule open = account->rules.items[n];
            json_object(json, NULL);
            json_int(json, "rule", open.rule);
            json_int(json, "dot", open.dot);
            json_string(json, "text", view_rule(view, open.rule, open.dot));
            json_string(json, "file", string_printable(view->arena, open.path));
            json_int(json, "line", open.position.line);
            json_int(json, "column", open.position.column);
            json_end(json);
        }
        json_end(json);
        json_end(json);
    }
    json_end(json);
    json_bool(json, "islands_by_limit", accounts->are_cut);
}
