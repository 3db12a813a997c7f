/* The steps of the compiled code, in the macros of runtime/skeleton/compiled.h. */
#ifndef ELAND_EMIT_STEPS_H
#define ELAND_EMIT_STEPS_H

#include "emit/writer.h"
#include "plan/plan.h"

/* What has been written that sections have to jump back to. */
struct sites {
    int_vector *reductions; /* by rule: the steps that run its action, or ask its guards */
    int_vector *calls;      /* by function: the steps that call it */
    bool *returns;          /* by function: it has a return */
    int_vector reads;       /* the steps at which a push parser waits for a token */
    struct graph continues; /* from a function to those that end by going on in it */
};

/* Whether the variant's sections leave it to the driver to work out `@$`, as the author says how.
 */
bool driver_locates(const struct plan *plan, const struct variant *variant);

/* The label of a step in a section. */
const char *step_label(struct arena *arena, const struct layout *layout, node_id id);

/* Every function or section of the variant. */
struct sites put_compiled_steps(struct writer *writer, const struct plan *plan,
                                const struct variant *variant);

#endif
