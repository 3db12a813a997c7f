/* For the files that fill in a `struct tables`. */
#ifndef ELAND_EMIT_STEPS_H
#define ELAND_EMIT_STEPS_H

#include "eland.h"
#include "emit/pack.h"
#include "emit/tables.h"

enum step_field { OPERATION, OPERAND, NEXT, EXTRA, STEP_SIZE };
enum { FRAME_SIZE = 3, PAIR_SIZE = 2 };

/* Tables with the token codes and the rules' lengths, and nothing else yet. */
struct tables tables_new(struct arena *arena, const struct grammar *grammar);

/* Adds a step, with 0 as its extra. A row is given by the packer's number for it. */
void step_add(struct arena *arena, struct tables *tables, int operation, int operand, int next);

/* Packs the rows, and turns the row numbers in the steps into places. */
void rows_place(struct tables *tables, struct packer *packer);

#endif
