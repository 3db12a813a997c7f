/* The tables of real grammars are hundreds of columns wide and nearly blank, hence two layouts. */
#include "workbench/show/sheet.h"

#include "support/utf8.h"

enum { GRID_WIDTH_LIMIT = 160 };

void sheet_add_row(struct sheet *sheet, const char *label)
{
    VECTOR_PUSH(sheet->arena, &sheet->rows, (struct sheet_row){.label = label});
}

void sheet_add_cell(struct sheet *sheet, struct sheet_cell cell)
{
    struct sheet_row *row = &VECTOR_LAST(&sheet->rows);
    VECTOR_PUSH(sheet->arena, &row->cells, cell);
    int at = row->cells.count - 1;
    for (; at > 0 && row->cells.items[at - 1].column > cell.column; at--)
        row->cells.items[at] = row->cells.items[at - 1];
    row->cells.items[at] = cell;
}

static void width_raise(int *width, int needed)
{
    if (needed > *width)
        *width = needed;
}

bool sheet_fits(const struct sheet *sheet, int width)
{
    int *widths = arena_ints(sheet->arena, sheet->columns.count, 0);
    int total = utf8_width(sheet->corner);
    for (int r = 0; r < sheet->rows.count; r++) {
        const struct sheet_row *row = &sheet->rows.items[r];
        width_raise(&total, utf8_width(row->label));
        for (int i = 0; i < row->cells.count; i++) {
            struct sheet_cell cell = row->cells.items[i];
            width_raise(&widths[cell.column], utf8_width(cell.text) + cell.is_conflict);
        }
    }
    for (int c = 0; c < sheet->columns.count && total <= width; c++) {
        width_raise(&widths[c], utf8_width(sheet->columns.items[c]));
        total += GRID_GAP + widths[c];
    }
    return total <= width;
}

static const char *cell_text(const struct sheet *sheet, struct sheet_cell cell)
{
    return cell.is_conflict ? arena_format(sheet->arena, "%s!", cell.text) : cell.text;
}

static void grid_fill(const struct sheet *sheet, struct grid *grid)
{
    GRID_ROW(grid, sheet->corner);
    for (int c = 0; c < sheet->columns.count; c++)
        grid_cell(grid, sheet->columns.items[c]);
    for (int r = 0; r < sheet->rows.count; r++) {
        const struct sheet_row *row = &sheet->rows.items[r];
        GRID_ROW(grid, row->label);
        for (int c = 0, i = 0; i < row->cells.count; c++)
            grid_cell(grid, row->cells.items[i].column == c
                                ? cell_text(sheet, row->cells.items[i++])
                                : "");
    }
}

static void list_fill(const struct sheet *sheet, struct grid *grid)
{
    GRID_ROW(grid, sheet->corner, "on", "entry");
    for (int r = 0; r < sheet->rows.count; r++) {
        const struct sheet_row *row = &sheet->rows.items[r];
        for (int i = 0; i < row->cells.count; i++)
            GRID_ROW(grid, row->label, sheet->columns.items[row->cells.items[i].column],
                     cell_text(sheet, row->cells.items[i]));
    }
}

void sheet_write(const struct sheet *sheet, FILE *stream)
{
    struct grid grid = {.arena = sheet->arena};
    if (sheet_fits(sheet, GRID_WIDTH_LIMIT))
        grid_fill(sheet, &grid);
    else
        list_fill(sheet, &grid);
    grid_write(&grid, stream);
}
