/* The head of the report that -v writes, which is the part that build scripts read. */
#ifndef ELAND_EXPLAIN_SUMMARY_H
#define ELAND_EXPLAIN_SUMMARY_H

#include "bottomup/actions.h"
#include "support/text.h"

/* The numbers of conflicts, in all and by state. */
void summary_write(struct text *text, const struct action_table *table);

/* What is useless or unused, and the conflicts by state, under bison's headings. A heading stands
 * only over something, as scripts take the very words for a fault. `numbers` is by state. */
void summary_write_as_bison(struct text *text, const struct action_table *table,
                            const int *numbers);

#endif
