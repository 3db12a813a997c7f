/* A small table is a grid. A large one is nearly blank, so each row is a list that folds away. */
#include "workbench/report/page_table.h"

#include "workbench/report/page_messages.h"
#include "workbench/show/escape.h"
#include "workbench/show/lr_table.h"

#include <stdlib.h>
#include <string.h>

enum { GRID_WIDTH_LIMIT = 170, GRID_ROW_LIMIT = 120 };

static const char *escaped(const struct page *page, const char *string)
{
    return html_escape(page->view->arena, string);
}

/* Each number in a cell is a link: to a rule in an LL table or after `r`, and else to a state. */
static void cell_write(const struct page *page, struct sheet_cell cell, FILE *stream)
{
    for (const char *text = cell.text; *text;) {
        int length = (int)strcspn(text, "/*");
        const char *digits = text + (*text == 's' || *text == 'r');
        if (*digits >= '0' && *digits <= '9')
            fprintf(stream, "<a href=\"#%c%ld\">%.*s</a>", page->ll || *text == 'r' ? 'r' : 't',
                    strtol(digits, NULL, 10), length, text);
        else
            fprintf(stream, "%.*s", length, text);
        text += length;
        if (*text)
            fputc(*text++, stream);
    }
    fputs(cell.is_conflict ? "!" : "", stream);
}

static int row_conflict_count(const struct sheet_row *row)
{
    int count = 0;
    for (int i = 0; i < row->cells.count; i++)
        count += row->cells.items[i].is_conflict;
    return count;
}

/* Each entry once, after all the columns that have it. */
static void cells_write(const struct page *page, const struct sheet *sheet,
                        const struct sheet_row *row, bool only_conflicts, FILE *stream)
{
    struct arena scratch = {0};
    struct intern entries = {.arena = &scratch};
    int_vector *groups = ARENA_ARRAY(&scratch, int_vector, row->cells.count);
    for (int i = 0; i < row->cells.count; i++) {
        struct sheet_cell cell = row->cells.items[i];
        if (only_conflicts && !cell.is_conflict)
            continue;
        int_vector *group = &groups[intern_add(&entries, cell.text, strlen(cell.text))];
        VECTOR_PUSH(&scratch, group, i);
    }
    fputs("<div class=\"cells mono\">", stream);
    for (int g = 0; g < entries.keys.count; g++) {
        struct sheet_cell cell = row->cells.items[groups[g].items[0]];
        fputs(cell.is_conflict ? "<span class=\"conflict\">" : "<span>", stream);
        for (int i = 0; i < groups[g].count; i++)
            fprintf(
                stream, "%s ",
                escaped(page, sheet->columns.items[row->cells.items[groups[g].items[i]].column]));
        cell_write(page, cell, stream);
        fputs("</span>", stream);
    }
    fputs("</div>\n", stream);
    arena_free(&scratch);
}

void conflicts_section_write(const struct page *page, const struct sheet *sheet, FILE *stream)
{
    fputs("<section id=\"conflicts\"><h2>Conflicts and messages</h2>\n", stream);
    messages_write(page, stream);
    int count = 0;
    for (int r = 0; r < sheet->rows.count; r++)
        count += row_conflict_count(&sheet->rows.items[r]);
    if (count > 0)
        fprintf(stream, "<p>%d %s a conflict.</p>\n<dl>\n", count,
                count == 1 ? "cell of the table has" : "cells of the table have");
    else if (sheet->rows.count > 0)
        fputs("<p>The table has no conflict.</p>\n", stream);
    for (int r = 0; r < sheet->rows.count; r++) {
        const struct sheet_row *row = &sheet->rows.items[r];
        if (row_conflict_count(row) == 0)
            continue;
        fprintf(stream, "<dt class=\"mono\"><a href=\"#t%d\">%s %s</a></dt><dd>", r, sheet->corner,
                escaped(page, row->label));
        cells_write(page, sheet, row, true, stream);
        fputs("</dd>\n", stream);
    }
    fputs(count > 0 ? "</dl>\n" : "", stream);
    fputs("</section>\n", stream);
}

/* An LR table's ids belong to the states below the grid. */
static void grid_html(const struct page *page, const struct sheet *sheet, FILE *stream)
{
    fprintf(stream, "<div class=\"scroll\"><table class=\"sheet mono\">\n<tr><th>%s</th>",
            sheet->corner);
    for (int c = 0; c < sheet->columns.count; c++)
        fprintf(stream, "<th>%s</th>", escaped(page, sheet->columns.items[c]));
    fputs("</tr>\n", stream);
    for (int r = 0; r < sheet->rows.count; r++) {
        const struct sheet_row *row = &sheet->rows.items[r];
        if (page->ll)
            fprintf(stream, "<tr id=\"t%d\"><th>%s</th>", r, escaped(page, row->label));
        else
            fprintf(stream, "<tr><th><a href=\"#t%d\">%d</a></th>", r, r);
        for (int c = 0, i = 0; c < sheet->columns.count; c++) {
            bool is_filled = i < row->cells.count && row->cells.items[i].column == c;
            fputs(is_filled && row->cells.items[i].is_conflict ? "<td class=\"conflict\">" : "<td>",
                  stream);
            if (is_filled)
                cell_write(page, row->cells.items[i++], stream);
            fputs("</td>", stream);
        }
        fputs("</tr>\n", stream);
    }
    fputs("</table></div>\n", stream);
}

/* The closure of a large grammar's state is hundreds of items, and follows from the kernel. */
static void items_write(const struct page *page, state_item_vector items, bool has_closure,
                        FILE *stream)
{
    fputs("<table class=\"mono\">", stream);
    for (int i = 0; i < items.count && (has_closure || items.items[i].is_kernel); i++) {
        const struct item *item = &page->states->table->automaton->items[items.items[i].item];
        fputs("<tr><td class=\"number\">", stream);
        if (!item->accepts)
            fprintf(stream, "<a href=\"#r%d\">%d</a>", item->rule, item->rule);
        fprintf(stream, "</td><td>%s <span class=\"faint\">%s</span></td></tr>\n",
                escaped(page, view_rule(page->view, item->rule, item->dot)),
                has_closure ? escaped(page, lr_item_lookahead(page->states, items.items[i])) : "");
    }
    fputs("</table>", stream);
}

/* The id is inside the fold, since a browser then opens it for a link. */
static void row_write(const struct page *page, const struct sheet *sheet, int number, bool is_small,
                      FILE *stream)
{
    const struct sheet_row *row = &sheet->rows.items[number];
    bool has_conflict = row_conflict_count(row) > 0;
    struct arena scratch = {0};
    state_item_vector items = {0};
    fprintf(stream, "<details%s><summary class=\"mono\">%s %s", has_conflict ? " open" : "",
            sheet->corner, escaped(page, row->label));
    if (page->states) {
        items = states_items(page->states, &scratch, page->states->shown.items[number]);
        const struct item *item = &page->states->table->automaton->items[items.items[0].item];
        fprintf(stream, " <span class=\"faint\">%s</span>",
                escaped(page, view_rule(page->view, item->rule, item->dot)));
    }
    fprintf(stream, "%s</summary><div class=\"row\" id=\"t%d\">",
            has_conflict ? " <span class=\"conflict\">conflict</span>" : "", number);
    if (page->states)
        items_write(page, items, is_small, stream);
    cells_write(page, sheet, row, false, stream);
    fputs("</div></details>\n", stream);
    arena_free(&scratch);
}

static void contexts_write(const struct page *page, FILE *stream)
{
    const struct ll_table *table = page->ll;
    fputs("<dl class=\"mono\">\n", stream);
    for (int r = 0; r < table->rows.count; r++)
        fprintf(
            stream, "<dt>%s</dt><dd>followed by %s</dd>\n",
            escaped(page, table->rows.items[r].label),
            escaped(page, phrase_list_text(page->view, table->rows.items[r].context, table->k)));
    fputs("</dl>\n", stream);
}

void table_section_write(const struct page *page, const struct sheet *sheet, FILE *stream)
{
    fputs("<section id=\"table\"><h2>Table</h2>\n", stream);
    if (page->ll)
        fprintf(stream, "<p>%s: the rule to predict, by nonterminal and lookahead.</p>\n",
                page->ll->title);
    else if (page->states)
        fprintf(stream, "<p>%d states. %s In a conflict, marked !, the first entry wins.</p>\n",
                sheet->rows.count, escaped(page, lr_table_legend(page->states)));
    else
        fputs("<p>The table is too large to show.</p>\n", stream);

    bool is_small = sheet->rows.count <= GRID_ROW_LIMIT && sheet_fits(sheet, GRID_WIDTH_LIMIT);
    if (is_small && sheet->rows.count > 0)
        grid_html(page, sheet, stream);
    for (int r = 0; r < sheet->rows.count && (page->states || !is_small); r++)
        row_write(page, sheet, r, is_small, stream);
    if (page->ll && page->ll->rows.items[0].whole)
        contexts_write(page, stream);
    fputs("</section>\n", stream);
}
