/* A parse table as it is shown, whatever its method: rows and columns, and the cells that are not
 * blank. Start with `struct sheet sheet = {.arena = arena, .corner = ...}`. */
#ifndef ELAND_WORKBENCH_SHOW_SHEET_H
#define ELAND_WORKBENCH_SHOW_SHEET_H

#include "workbench/show/grid.h"

#include <stdbool.h>

struct sheet_cell {
    int column;
    const char *text;
    bool is_conflict;
};

struct sheet_row {
    const char *label;
    VECTOR(struct sheet_cell) cells; /* by ascending column */
};

struct sheet {
    struct arena *arena;
    const char *corner; /* the heading of the rows' labels */
    string_vector columns;
    VECTOR(struct sheet_row) rows;
};

void sheet_add_row(struct sheet *sheet, const char *label);

/* Adds to the last row, in any order. */
void sheet_add_cell(struct sheet *sheet, struct sheet_cell cell);

/* Whether a line of the whole grid takes at most `width` columns of a terminal. */
bool sheet_fits(const struct sheet *sheet, int width);

/* As a grid, or where that would be too wide to read, as a list of cells. `!` marks a conflict. */
void sheet_write(const struct sheet *sheet, FILE *stream);

#endif
