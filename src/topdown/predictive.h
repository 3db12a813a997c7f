/* Makes the top-down machine straight from an LL(k) table: a routine for each row, which predicts
 * a rule and then goes through its symbols. */
#ifndef ELAND_TOPDOWN_PREDICTIVE_H
#define ELAND_TOPDOWN_PREDICTIVE_H

#include "analysis/llk_table.h"
#include "topdown/derive.h"

/* Steps and arms together, before equal ones are merged. */
enum { PREDICTIVE_SIZE_LIMIT = 500000 };

/* The table is LLK_LEAN or LLK_FULL, without conflicts. Returns null past the size limit, or if
 * the table's store is spent. */
const struct machine *machine_predict(struct arena *arena, const struct llk_table *table,
                                      struct derive_options options);

#endif
