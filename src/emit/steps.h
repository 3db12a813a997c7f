/* The steps of the compiled code, in the macros of runtime/skeleton/compiled.h. */
#ifndef ELAND_EMIT_STEPS_H
#define ELAND_EMIT_STEPS_H

#include "emit/writer.h"
#include "plan/plan.h"

/* What has been written that sections have to jump back to. */
struct sites {
    int_vector *reductions; /* by rule: the steps that run its action */
    int_vector *calls;      /* by function: the steps that call it */
    bool *returns;          /* by function: it has a return */
    struct graph continues; /* from a function to those that end by going on in it */
};

/* Every function or section that is compiled. */
struct sites put_compiled_steps(struct writer *writer, const struct plan *plan);

#endif
