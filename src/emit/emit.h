/* Writes the parser and its header as C text. */
#ifndef ELAND_EMIT_EMIT_H
#define ELAND_EMIT_EMIT_H

#include "plan/plan.h"
#include "support/text.h"

void emit_parser(const struct plan *plan, struct text *text);

void emit_header(const struct parser_job *job, struct text *text);

#endif
