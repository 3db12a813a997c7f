/* The analysis says which lookaheads predict each rule. A table is the same the other way round. */
#include "workbench/show/ll_table.h"

#include "analysis/ll1.h"
#include "analysis/llk.h"
#include "grammar/markers.h"
#include "support/text.h"

#include <stdlib.h>

struct entry {
    struct phrase lookahead;
    rule_id rule;
};

typedef VECTOR(struct entry) entry_vector;

/* The row of `$accept` is not shown. */
enum { HIDDEN_ROWS = 1 };

static int entry_compare(const void *left, const void *right)
{
    int order = phrase_compare(left, right);
    return order ? order : ((const struct entry *)left)->rule - ((const struct entry *)right)->rule;
}

static void entries_add(struct arena *arena, entry_vector *entries, phrase_list list, rule_id rule)
{
    for (int i = 0; i < list.count; i++)
        VECTOR_PUSH(arena, entries, (struct entry){list.items[i], rule});
}

/* Whether a rule before the cell's last is its rival. For k > 1, with no `sets`, only a guard at
 * the very start of a rule decides. */
static bool cell_has_rival(const struct grammar *grammar, const struct sets *sets,
                           const struct ll_cell *cell)
{
    rule_id last = VECTOR_LAST(&cell->rules);
    symbol_id token = cell->lookahead.tokens[0];
    for (int i = 0; i + 1 < cell->rules.count; i++) {
        rule_id rule = cell->rules.items[i];
        if (rule_first_marker(grammar, rule) == rule_first_marker(grammar, last) &&
            (!sets || (bitset_has(sets->conflicting[rule], token) &&
                       bitset_has(sets->conflicting[last], token))))
            return true;
    }
    return false;
}

/* Empties `entries`. */
static void row_add(struct ll_table *table, const struct sets *sets, struct ll_row row,
                    entry_vector *entries)
{
    struct arena *arena = table->view->arena;
    if (entries->count > 0)
        qsort(entries->items, (size_t)entries->count, sizeof *entries->items, entry_compare);
    for (int i = 0; i < entries->count; i++) {
        const struct entry *entry = &entries->items[i];
        if (i == 0 || phrase_compare(entry, entry - 1) != 0)
            VECTOR_PUSH(arena, &row.cells, (struct ll_cell){.lookahead = entry->lookahead});
        struct ll_cell *cell = &VECTOR_LAST(&row.cells);
        VECTOR_PUSH(arena, &cell->rules, entry->rule);
        if (!cell->is_conflict && cell_has_rival(table->view->grammar, sets, cell)) {
            cell->is_conflict = true;
            table->conflict_count++;
        }
    }
    table->entry_count += row.cells.count;
    VECTOR_PUSH(arena, &table->rows, row);
    entries->count = 0;
}

static void winner_move_first(int_vector *rules, rule_id winner)
{
    int at = 0;
    while (rules->items[at] != winner)
        at++;
    for (; at > 0; at--)
        rules->items[at] = rules->items[at - 1];
    rules->items[0] = winner;
}

const struct ll_table *ll_table_of_sets(const struct view *view, const struct sets *sets)
{
    struct ll_table *table = ARENA_NEW(view->arena, struct ll_table);
    *table = (struct ll_table){.view = view, .title = "LL(1)", .k = 1};
    entry_vector entries = {0};
    for (int n = 0; n < view->nonterminals.count; n++) {
        symbol_id symbol = view->nonterminals.items[n];
        const int_vector *rules = &view->grammar->symbols[symbol].rules;
        for (int i = 0; i < rules->count; i++)
            entries_add(view->arena, &entries,
                        phrase_list_of_tokens(view, sets->select[rules->items[i]]),
                        rules->items[i]);
        row_add(table, sets, (struct ll_row){.nonterminal = symbol, .label = view->names[symbol]},
                &entries);

        const struct ll_row *row = &VECTOR_LAST(&table->rows);
        for (int i = 0; i < row->cells.count; i++) {
            struct ll_cell *cell = &row->cells.items[i];
            symbol_id token = cell->lookahead.tokens[0];
            if (cell->is_conflict)
                winner_move_first(&cell->rules, ll1_predict(view->grammar, sets, symbol, token));
            for (int r = rules->count - 1; view->markers.count > 0 && r >= 0; r--)
                if (bitset_has(sets->select[rules->items[r]], token) &&
                    (rule_first_marker(view->grammar, rules->items[r]) != NO_RULE ||
                     !bitset_has(sets->conflicting[rules->items[r]], token)))
                    winner_move_first(&cell->rules, rules->items[r]);
        }
    }
    return table;
}

static void labels_choose(struct ll_table *table)
{
    const struct view *view = table->view;
    int *totals = arena_ints(view->arena, view->grammar->symbol_count, 0);
    int *seen = arena_ints(view->arena, view->grammar->symbol_count, 0);
    for (int r = 0; r < table->rows.count; r++)
        totals[table->rows.items[r].nonterminal]++;
    for (int r = 0; r < table->rows.count; r++) {
        struct ll_row *row = &table->rows.items[r];
        row->label = view->names[row->nonterminal];
        if (totals[row->nonterminal] > 1)
            row->label = arena_format(view->arena, "%s#%d", row->label, ++seen[row->nonterminal]);
    }
}

const struct ll_table *ll_table_of_lookahead(const struct view *view, struct lookahead *lookahead,
                                             enum llk_kind kind, int k, const char **problem)
{
    const struct llk_table *source = llk_table_build(lookahead, kind, k);
    if (!source) {
        *problem = llk_limit_display(lookahead, k);
        return NULL;
    }
    struct ll_table *table = ARENA_NEW(view->arena, struct ll_table);
    table->view = view;
    table->title = arena_format(view->arena, "%sLL(%d)", kind == LLK_STRONG ? "strong " : "", k);
    table->k = k;
    entry_vector entries = {0};
    int64_t room = LISTED_PHRASE_LIMIT;
    for (int r = HIDDEN_ROWS; r < source->rows.count; r++) {
        const struct llk_row *whole = &source->rows.items[r];
        struct ll_row row = {.nonterminal = whole->nonterminal};
        if (kind == LLK_FULL) {
            row.whole = whole;
            row.context = phrase_list_of_set(view, lookahead->store, whole->context, &room);
        }
        for (int i = 0; i < whole->choice_count; i++)
            entries_add(view->arena, &entries,
                        phrase_list_of_set(view, lookahead->store, whole->choices[i].select, &room),
                        whole->choices[i].rule);
        row_add(table, k == 1 ? lookahead->sets : NULL, row, &entries);
    }
    labels_choose(table);
    *problem = room < 0 ? phrase_list_refusal(view->arena, k) : NULL;
    return room < 0 ? NULL : table;
}

/* Under LL(1) every token has one, as in a textbook; otherwise only the lookaheads in use. */
static phrase_list columns_find(const struct ll_table *table)
{
    const struct view *view = table->view;
    phrase_list columns = {0};
    for (int i = 0; table->k == 1 && i < view->tokens.count; i++)
        VECTOR_PUSH(view->arena, &columns, (struct phrase){1, {view->tokens.items[i]}});
    struct intern seen = {.arena = view->arena};
    for (int r = 0; table->k > 1 && r < table->rows.count; r++) {
        for (int i = 0; i < table->rows.items[r].cells.count; i++) {
            struct phrase phrase = table->rows.items[r].cells.items[i].lookahead;
            if (intern_ints(&seen, phrase.tokens, phrase.length) == columns.count)
                VECTOR_PUSH(view->arena, &columns, phrase);
        }
    }
    if (columns.count > 0)
        qsort(columns.items, (size_t)columns.count, sizeof *columns.items, phrase_compare);
    return columns;
}

static const char *cell_text(struct arena *arena, const struct ll_cell *cell)
{
    struct text text = {.arena = arena};
    for (int i = 0; i < cell->rules.count; i++)
        text_format(&text, "%s%d",
                    i == 0              ? ""
                    : cell->is_conflict ? "/"
                                        : "?",
                    cell->rules.items[i]);
    return text_string(&text);
}

struct sheet ll_table_sheet(const struct ll_table *table)
{
    const struct view *view = table->view;
    struct sheet sheet = {.arena = view->arena, .corner = ""};
    phrase_list columns = columns_find(table);
    for (int c = 0; c < columns.count; c++)
        VECTOR_PUSH(view->arena, &sheet.columns,
                    view_symbols(view, columns.items[c].tokens, columns.items[c].length));
    for (int r = 0; r < table->rows.count; r++) {
        const struct ll_row *row = &table->rows.items[r];
        sheet_add_row(&sheet, row->label);
        for (int i = 0, column = 0; i < row->cells.count; i++) {
            const struct ll_cell *cell = &row->cells.items[i];
            while (column < columns.count && phrase_compare(&columns.items[column], cell) < 0)
                column++;
            sheet_add_cell(&sheet, (struct sheet_cell){column, cell_text(view->arena, cell),
                                                       cell->is_conflict});
        }
    }
    return sheet;
}

static void choice_write(const struct ll_table *table, const struct llk_choice *choice,
                         FILE *stream)
{
    const struct rule *rule = &table->view->grammar->rules[choice->rule];
    fprintf(stream, "  %d:%s", choice->rule, rule->length == 0 ? " %empty" : "");
    for (int i = 0; i < rule->length; i++)
        fprintf(stream, " %s",
                choice->rows[i] == NO_ROW ? table->view->names[rule->rhs[i]]
                                          : table->rows.items[choice->rows[i] - HIDDEN_ROWS].label);
    fputc('\n', stream);
}

/* For each row with a context: what can follow it, and the rows that its rules go on in. Writes
 * nothing for other tables. */
static void ll_contexts_write(const struct ll_table *table, FILE *stream)
{
    for (int r = 0; r < table->rows.count && table->rows.items[r].whole; r++) {
        const struct ll_row *row = &table->rows.items[r];
        fprintf(stream, "%s, followed by %s\n", row->label,
                phrase_list_text(table->view, row->context, table->k));
        for (int i = 0; i < row->whole->choice_count; i++)
            choice_write(table, &row->whole->choices[i], stream);
        if (r + 1 == table->rows.count)
            fputc('\n', stream);
    }
}

void ll_table_write(const struct ll_table *table, FILE *stream)
{
    struct sheet sheet = ll_table_sheet(table);
    ll_contexts_write(table, stream);
    sheet_write(&sheet, stream);
    fprintf(stream, "\n%s: %d %s, ", table->title, table->entry_count,
            table->entry_count == 1 ? "entry" : "entries");
    if (table->conflict_count == 0)
        fputs("no conflict.\n", stream);
    else
        fprintf(stream, "%d with a conflict, marked !.\n", table->conflict_count);
    if (grammar_has_guards(table->view->grammar))
        fputs("Guards decide between the rules of an entry with a ?.\n", stream);
    if (grammar_has_fallbacks(table->view->grammar))
        fputs("A soft keyword that no rule takes as itself has the entry of its fallback.\n",
              stream);
}

static void successors_json(const struct ll_table *table, const struct llk_row *row,
                            struct json *json)
{
    json_list(json, "successors");
    for (int c = 0; c < row->choice_count; c++) {
        const struct llk_choice *choice = &row->choices[c];
        json_object(json, NULL);
        json_int(json, "rule", choice->rule);
        json_list(json, "rows");
        for (int i = 0; i < table->view->grammar->rules[choice->rule].length; i++) {
            if (choice->rows[i] == NO_ROW)
                json_null(json, NULL);
            else
                json_int(json, NULL, choice->rows[i] - HIDDEN_ROWS);
        }
        json_end(json);
        json_end(json);
    }
    json_end(json);
}

void ll_table_json(const struct ll_table *table, struct json *json)
{
    const struct view *view = table->view;
    json_int(json, "lookahead", table->k);
    json_array(json, "rows");
    for (int r = 0; r < table->rows.count; r++) {
        const struct ll_row *row = &table->rows.items[r];
        json_object(json, NULL);
        json_string(json, "nonterminal", view->names[row->nonterminal]);
        if (row->whole) {
            phrase_list_json(view, json, "context", row->context);
            successors_json(table, row->whole, json);
        }
        json_list(json, "cells");
        for (int i = 0; i < row->cells.count; i++) {
            const struct ll_cell *cell = &row->cells.items[i];
            json_object(json, NULL);
            view_symbols_json(view, json, "lookahead", cell->lookahead.tokens,
                              cell->lookahead.length);
            json_ints(json, "rules", cell->rules.items, cell->rules.count);
            json_end(json);
        }
        json_end(json);
        json_end(json);
    }
    json_end(json);
    json_int(json, "conflicts", table->conflict_count);
}
