/* The steps of a run, each with the stack and the input that it starts from. */
#ifndef ELAND_WORKBENCH_RUN_TRACE_H
#define ELAND_WORKBENCH_RUN_TRACE_H

#include "workbench/run/run.h"
#include "workbench/show/states.h"

/* `states` numbers those of a shift-reduce run, and is null for any other. Text shows only the top
 * of a deep stack, and the start of a long input. */
void trace_write(const struct view *view, const struct states *states, const struct run *run,
                 FILE *stream);

/* The member "trace". */
void trace_json(const struct view *view, const struct states *states, const struct run *run,
                struct json *json);

#endif
