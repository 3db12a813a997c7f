/* Which lines of the skeleton a parser needs. `has` is by feature. */
#ifndef ELAND_EMIT_FEATURES_H
#define ELAND_EMIT_FEATURES_H

#include "emit/fragments.h"
#include "plan/plan.h"

/* Sets those that the grammar and its settings decide, which is all that a header asks about. */
void features_of_job(const struct parser_job *job, bool *has);

void features_of_plan(const struct plan *plan, bool *has);

#endif
