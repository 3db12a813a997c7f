/* Text in columns that line up in a terminal. Start with `struct grid grid = {.arena = arena}`. */
#ifndef ELAND_WORKBENCH_SHOW_GRID_H
#define ELAND_WORKBENCH_SHOW_GRID_H

#include "support/vector.h"

#include <stdio.h>

typedef VECTOR(const char *) string_vector;

struct grid {
    struct arena *arena;
    int indent;
    VECTOR(string_vector) rows;
};

/* Starts a row with the cells that are given. The grid keeps the strings, not copies. */
#define GRID_ROW(grid, ...)                                                                        \
    grid_row(grid, (const char *const[]){__VA_ARGS__},                                             \
             COUNT_OF(((const char *const[]){__VA_ARGS__})))

void grid_row(struct grid *grid, const char *const *cells, int count);

/* Adds a cell to the last row. */
void grid_cell(struct grid *grid, const char *cell);

/* A very wide cell pushes on the rest of its own row, rather than widening the whole column. */
void grid_write(const struct grid *grid, FILE *stream);

enum { GRID_GAP = 2 };

#endif
