/* What a parser can observe, and so what it may leave out. */
#ifndef ELAND_EMIT_NEEDS_H
#define ELAND_EMIT_NEEDS_H

#include "emit/emit.h"

/* By rule: it is a unit rule that changes nothing, as long as YYLLOC_DEFAULT is the standard one.
 */
const bool *rules_idle_if_plainly_located(struct arena *arena, const struct emit_job *job);

/* Whether reducing by the rule does nothing but take values off the stack. */
bool rule_only_pops(const struct emit_job *job, rule_id rule);

enum sight {
    SIGHT_POSSIBLE, /* by any means, such as reading `$$` while it is still `$1` */
    SIGHT_MEANT     /* as the symbol's own value */
};

/* By symbol: some code of the author's sees its value. */
const bool *values_observed(struct arena *arena, const struct grammar *grammar, enum sight sight);

#endif
