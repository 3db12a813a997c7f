/* The statements of a reduction: its preamble and its action. */
#ifndef ELAND_EMIT_REDUCTIONS_H
#define ELAND_EMIT_REDUCTIONS_H

#include "emit/writer.h"

/* For rules that share the text of their action, or for just one. If there are several, `which` is
 * the C for the number of the one at hand. */
void put_reduction_statements(struct writer *writer, int_vector rules, const char *which);

/* In a function, what follows those: variants are replaced by the result. */
void put_reduction_ending(struct writer *writer, int_vector rules, const char *which);

#endif
