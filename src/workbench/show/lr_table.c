/* Each format walks the states as states.h offers them. A state's items and cells are made in an
 * arena of their own, since a large automaton has millions. */
#include "workbench/show/lr_table.h"

#include "support/text.h"
#include "workbench/show/escape.h"

const char *lr_table_legend(const struct states *states)
{
    const struct view *view = states->view;
    struct text text = {.arena = view->arena};
    text_add(&text,
             "s: shift and go to that state; r: reduce by that rule; *: settled by precedence.");
    for (rule_id id = view->rule_count; id < view->grammar->rule_count; id++)
        if (view->grammar->rules[id].guards.count > 0)
            text_format(&text, "\nr%d?x: pass %s, or else do x.", id,
                        view->names[view->grammar->rules[id].lhs]);
    return text_string(&text);
}

static const struct state *state_shown(const struct states *states, int number)
{
    return &states->table->automaton->states.items[states->shown.items[number]];
}

/* The same states, with text made in `arena`. */
static struct states states_in(const struct states *states, struct arena *arena)
{
    struct view *view = arena_copy(arena, states->view, 1, sizeof *view);
    struct states copy = *states;
    view->arena = arena;
    copy.view = view;
    return copy;
}

static const char *item_text(const struct states *states, struct state_item shown)
{
    const struct item *item = &states->table->automaton->items[shown.item];
    return view_rule(states->view, item->rule, item->dot);
}

const char *lr_item_lookahead(const struct states *states, struct state_item item)
{
    if (!item.lookahead || bitset_is_empty(*item.lookahead))
        return "";
    int_vector tokens = view_members(states->view, *item.lookahead);
    return arena_format(states->view->arena, "[%s]",
                        view_symbols(states->view, tokens.items, tokens.count));
}

static const char *action_text(const struct states *states, struct action action)
{
    if (action.kind == ACTION_ERROR)
        return "err";
    if (action_accepts(states->table, action))
        return "acc";
    if (action.kind == ACTION_REDUCE)
        return arena_format(states->view->arena, "r%d", action.target);
    return arena_format(states->view->arena, "s%d", states_number(states, action.target));
}

static const char *cell_text(const struct states *states, const struct state_cell *cell)
{
    const char *text = action_text(states, cell->action);
    for (int i = 0; i < cell->otherwise.count; i++)
        text = arena_format(states->view->arena, "%s?%s", text,
                            action_text(states, cell->otherwise.items[i]));
    for (int i = 0; i < cell->rivals.count; i++)
        text = arena_format(states->view->arena, "%s/%s", text,
                            action_text(states, cell->rivals.items[i]));
    return cell->overruled.count > 0 ? arena_format(states->view->arena, "%s*", text) : text;
}

struct sheet lr_table_sheet(const struct states *states)
{
    const struct view *view = states->view;
    struct arena *arena = view->arena;
    struct sheet sheet = {.arena = arena, .corner = "state"};
    int *column_of = arena_ints(arena, view->grammar->symbol_count, 0);
    const int_vector *parts[] = {&view->tokens, &view->nonterminals, &view->markers};
    for (int p = 0; p < COUNT_OF(parts); p++) {
        for (int i = 0; i < parts[p]->count; i++) {
            column_of[parts[p]->items[i]] = sheet.columns.count;
            VECTOR_PUSH(arena, &sheet.columns, view->names[parts[p]->items[i]]);
        }
    }

    for (int number = 0; number < states->shown.count; number++) {
        struct arena scratch = {0};
        sheet_add_row(&sheet, arena_format(arena, "%d", number));
        state_cell_vector cells = states_cells(states, &scratch, states->shown.items[number]);
        for (int i = 0; i < cells.count; i++) {
            const struct state_cell *cell = &cells.items[i];
            sheet_add_cell(&sheet,
                           (struct sheet_cell){column_of[cell->action.token],
                                               cell_text(states, cell), cell->rivals.count > 0});
        }
        const struct state *state = state_shown(states, number);
        for (int i = state->shift_count; i < state->transition_count; i++) {
            struct transition step = state->transitions[i];
            const char *target = arena_format(arena, "%d", states_number(states, step.target));
            sheet_add_cell(&sheet, (struct sheet_cell){column_of[step.symbol], target, false});
        }
        arena_free(&scratch);
    }
    return sheet;
}

void lr_table_write(const struct states *states, FILE *stream)
{
    for (int number = 0; number < states->shown.count; number++) {
        struct arena scratch = {0};
        struct states local = states_in(states, &scratch);
        struct grid grid = {.arena = &scratch, .indent = 2};
        state_item_vector items = states_items(states, &scratch, states->shown.items[number]);
        for (int i = 0; i < items.count; i++)
            GRID_ROW(&grid, item_text(&local, items.items[i]),
                     lr_item_lookahead(&local, items.items[i]));
        fprintf(stream, "State %d\n", number);
        grid_write(&grid, stream);
        fputc('\n', stream);
        arena_free(&scratch);
    }

    struct sheet sheet = lr_table_sheet(states);
    struct conflict_counts conflicts = states->table->conflicts;
    sheet_write(&sheet, stream);
    fprintf(stream, "\n%s\n%d states, ", lr_table_legend(states), states->shown.count);
    if (conflicts.shift_reduce + conflicts.reduce_reduce == 0)
        fputs("no conflict.\n", stream);
    else
        fprintf(stream,
                "conflicts: %d shift/reduce, %d reduce/reduce. In a cell marked !, the first entry "
                "wins.\n",
                conflicts.shift_reduce, conflicts.reduce_reduce);
}

static void action_members_json(const struct states *states, struct json *json,
                                struct action action)
{
    if (action.kind == ACTION_ERROR) {
        json_string(json, "action", "error");
    } else if (action_accepts(states->table, action)) {
        json_string(json, "action", "accept");
    } else if (action.kind == ACTION_REDUCE) {
        json_string(json, "action", "reduce");
        json_int(json, "rule", action.target);
    } else {
        json_string(json, "action", "shift");
        json_int(json, "state", states_number(states, action.target));
    }
}

static void actions_json(const struct states *states, struct json *json, const char *key,
                         action_vector actions)
{
    json_list(json, key);
    for (int i = 0; i < actions.count; i++) {
        json_object(json, NULL);
        action_members_json(states, json, actions.items[i]);
        json_end(json);
    }
    json_end(json);
}

static void items_json(const struct states *states, struct json *json, state_id state)
{
    state_item_vector items = states_items(states, states->view->arena, state);
    json_list(json, "items");
    for (int i = 0; i < items.count; i++) {
        const struct item *item = &states->table->automaton->items[items.items[i].item];
        json_object(json, NULL);
        json_int(json, "rule", item->rule);
        json_int(json, "dot", item->dot);
        json_bool(json, "kernel", items.items[i].is_kernel);
        if (items.items[i].lookahead) {
            int_vector tokens = view_members(states->view, *items.items[i].lookahead);
            view_symbols_json(states->view, json, "lookahead", tokens.items, tokens.count);
        }
        json_end(json);
    }
    json_end(json);
}

static void state_json(const struct states *states, struct json *json, int number)
{
    const struct view *view = states->view;
    const struct state *state = state_shown(states, number);
    json_object(json, NULL);
    json_int(json, "number", number);
    items_json(states, json, states->shown.items[number]);

    state_cell_vector cells = states_cells(states, view->arena, states->shown.items[number]);
    json_list(json, "actions");
    for (int i = 0; i < cells.count; i++) {
        const struct state_cell *cell = &cells.items[i];
        json_object(json, NULL);
        json_string(json, "token", view->names[cell->action.token]);
        action_members_json(states, json, cell->action);
        if (cell->otherwise.count > 0)
            actions_json(states, json, "otherwise", cell->otherwise);
        actions_json(states, json, "rivals", cell->rivals);
        actions_json(states, json, "overruled", cell->overruled);
        json_end(json);
    }
    json_end(json);

    json_object(json, "gotos");
    for (int i = state->shift_count; i < state->transition_count; i++)
        json_int(json, view->names[state->transitions[i].symbol],
                 states_number(states, state->transitions[i].target));
    json_end(json);
    json_end(json);
}

void lr_table_json(const struct states *states, struct json *json)
{
    json_array(json, "states");
    for (int number = 0; number < states->shown.count; number++) {
        struct arena scratch = {0};
        struct states local = states_in(states, &scratch);
        state_json(&local, json, number);
        arena_free(&scratch);
    }
    json_end(json);
    json_int(json, "conflicts",
             states->table->conflicts.shift_reduce + states->table->conflicts.reduce_reduce);
}

static void state_dot(const struct states *states, FILE *stream, int number)
{
    struct arena *arena = states->view->arena;
    state_id id = states->shown.items[number];
    struct text label = {.arena = arena};
    state_item_vector items = states_items(states, arena, id);
    for (int i = 0; i < items.count; i++)
        text_format(&label, "%s  %s\n", item_text(states, items.items[i]),
                    lr_item_lookahead(states, items.items[i]));

    bool has_conflict = false;
    state_cell_vector cells = states_cells(states, arena, id);
    for (int i = 0; i < cells.count; i++) {
        if (cells.items[i].rivals.count == 0)
            continue;
        has_conflict = true;
        text_format(&label, "conflict on %s: %s\n",
                    states->view->names[cells.items[i].action.token],
                    cell_text(states, &cells.items[i]));
    }
    fprintf(stream, "  s%d [label=\"State %d\\n%s\"%s];\n", number, number,
            dot_escape(arena, text_string(&label)), has_conflict ? ", color=red" : "");

    const struct state *state = state_shown(states, number);
    for (int i = 0; i < state->transition_count; i++) {
        struct transition step = state->transitions[i];
        int target = states_number(states, step.target);
        fprintf(stream, "  s%d -> %s [label=\"%s\"%s];\n", number,
                target < 0 ? "accept" : arena_format(arena, "s%d", target),
                dot_escape(arena, states->view->names[step.symbol]),
                i < state->shift_count ? "" : ", style=dashed");
    }
}

void lr_table_dot(const struct states *states, FILE *stream)
{
    fputs("digraph automaton {\n"
          "  rankdir=LR;\n"
          "  node [shape=box, fontname=monospace];\n"
          "  edge [fontname=monospace];\n"
          "  accept [shape=plaintext];\n",
          stream);
    for (int number = 0; number < states->shown.count; number++) {
        struct arena scratch = {0};
        struct states local = states_in(states, &scratch);
        state_dot(&local, stream, number);
        arena_free(&scratch);
    }
    fputs("}\n", stream);
}
