/* What -S and %skeleton may name. */
#ifndef ELAND_GRAMMAR_SKELETONS_H
#define ELAND_GRAMMAR_SKELETONS_H

#include "support/diagnostics.h"

/* Whether eland has the skeleton. If not, reports that at the range, which is no place for an
 * option, and says what to drop where that can help. */
bool skeleton_check(const char *name, struct range range, struct diagnostics *diagnostics);

#endif
