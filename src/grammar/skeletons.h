/* What -S and %skeleton, and -L and %language, may name. */
#ifndef ELAND_GRAMMAR_SKELETONS_H
#define ELAND_GRAMMAR_SKELETONS_H

#include "grammar/settings.h"

/* Each notes the choice, or reports at the range that eland lacks it and returns false. For an
 * option the range is no place. */
bool skeleton_choose(struct settings *settings, const char *name, struct range range,
                     struct diagnostics *diagnostics);
bool language_choose(struct settings *settings, const char *name, struct range range,
                     struct diagnostics *diagnostics);

#endif
