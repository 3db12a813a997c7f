/* For the files that fill in a `struct tables`. */
#ifndef ELAND_PLAN_STEPS_H
#define ELAND_PLAN_STEPS_H

#include "eland.h"
#include "plan/pack.h"
#include "plan/tables.h"

enum step_field { OPERATION, OPERAND, NEXT, DETAIL };

/* Tables with the token codes and the rules' lengths, and nothing else yet. */
struct tables tables_new(struct arena *arena, const struct grammar *grammar);

/* Adds a step, with 0 as its detail. A row is given by the packer's number for it. */
void step_add(struct arena *arena, struct tables *tables, int operation, int operand, int next);

/* Packs the rows, and turns the row numbers in the steps into places. */
void rows_place(struct tables *tables, struct packer *packer);

#endif
