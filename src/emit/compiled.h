/* The compiled code, with the ways into it from the driver and, for sections, back to callers. */
#ifndef ELAND_EMIT_COMPILED_H
#define ELAND_EMIT_COMPILED_H

#include "emit/steps.h"

/* By rule: the steps that run its action, in either variant's sections. Null if it has none. */
struct action_sites {
    const int_vector *quick;
    const int_vector *safe;
};

/* The functions, and yye_compiled. */
void put_functions(struct writer *writer, const struct plan *plan);

/* The statements of yyparse that enter a section, then the sections. */
struct action_sites put_sections(struct writer *writer, const struct plan *plan);

#endif
