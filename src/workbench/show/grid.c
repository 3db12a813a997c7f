/* Widths are those of a terminal, not counts of bytes, and no line ends in blanks. */
#include "workbench/show/grid.h"

#include "support/utf8.h"

enum { COLUMN_WIDTH_LIMIT = 64 };

void grid_row(struct grid *grid, const char *const *cells, int count)
{
    VECTOR_PUSH(grid->arena, &grid->rows, (string_vector){0});
    for (int i = 0; i < count; i++)
        grid_cell(grid, cells[i]);
}

void grid_cell(struct grid *grid, const char *cell)
{
    VECTOR_PUSH(grid->arena, &VECTOR_LAST(&grid->rows), cell);
}

void grid_write(const struct grid *grid, FILE *stream)
{
    int column_count = 0;
    for (int r = 0; r < grid->rows.count; r++)
        if (grid->rows.items[r].count > column_count)
            column_count = grid->rows.items[r].count;

    int *widths = arena_ints(grid->arena, column_count, 0);
    for (int r = 0; r < grid->rows.count; r++) {
        const string_vector *row = &grid->rows.items[r];
        for (int c = 0; c < row->count; c++) {
            int width = utf8_width(row->items[c]);
            if (width > widths[c] && width <= COLUMN_WIDTH_LIMIT)
                widths[c] = width;
        }
    }

    for (int r = 0; r < grid->rows.count; r++) {
        const string_vector *row = &grid->rows.items[r];
        int blanks = grid->indent;
        for (int c = 0; c < row->count; c++) {
            int width = utf8_width(row->items[c]);
            if (*row->items[c]) {
                fprintf(stream, "%*s%s", blanks, "", row->items[c]);
                blanks = 0;
            }
            blanks += (width < widths[c] ? widths[c] - width : 0) + GRID_GAP;
        }
        fputc('\n', stream);
    }
}
