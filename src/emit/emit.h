/* Writes the parser and its header as C text. */
#ifndef ELAND_EMIT_EMIT_H
#define ELAND_EMIT_EMIT_H

#include "plan/plan.h"
#include "support/text.h"

void emit_parser(const struct plan *plan, struct text *text);

void emit_header(const struct parser_job *job, struct text *text);

/* For a C++ class: the header at the job's `location_path`, and position.hh, which includes it. */
void emit_location_headers(const struct parser_job *job, struct text *location,
                           struct text *position);

/* stack.hh, which holds only a comment. */
void emit_stack_header(const struct parser_job *job, struct text *text);

#endif
