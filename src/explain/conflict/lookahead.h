/* Why a grammar gets no LL(k) parser, and what would help. */
#ifndef ELAND_EXPLAIN_CONFLICT_LOOKAHEAD_H
#define ELAND_EXPLAIN_CONFLICT_LOOKAHEAD_H

#include "analysis/llk.h"
#include "explain/remedy/rehearsal.h"
#include "support/diagnostics.h"

/* Reports a verdict of llk_test other than LLK_YES as errors. It tries longer lookaheads to say if
 * one would do. */
void llk_refuse(struct lookahead *lookahead, const struct llk_verdict *verdict,
                struct rehearser rehearser, struct diagnostics *diagnostics);

/* Reports that the parser passes a limit, which `reason` names. */
void llk_size_refuse(const struct grammar *grammar, const char *reason, struct rehearser rehearser,
                     struct diagnostics *diagnostics);

#endif
