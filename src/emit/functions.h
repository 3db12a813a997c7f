/* The recursive style: the machine as C functions, in the terms of runtime/skeleton/compiled.h. */
#ifndef ELAND_EMIT_FUNCTIONS_H
#define ELAND_EMIT_FUNCTIONS_H

#include "emit/layout.h"
#include "emit/writer.h"

/* The compiled functions, and the hook through which the driver calls them. */
void put_functions(struct writer *writer, const struct layout *layout, bool tracks_reads);

#endif
