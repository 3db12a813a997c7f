/* Refuses the few uses of guards, soft keywords and several start symbols that no parser could
 * honour. */
#ifndef ELAND_PIPELINE_SUPPORT_H
#define ELAND_PIPELINE_SUPPORT_H

#include "pipeline/build.h"

/* The sets are those of the build's grammar with its markers. Returns false if errors were
 * reported. */
bool support_check(const struct build *build, const struct sets *sets);

/* Warns where the build's table gives up a soft keyword's fallback before its guard is asked. */
void commitments_check(const struct build *build, const struct sets *sets);

#endif
