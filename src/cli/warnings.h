/* The -W option: which warnings are shown, and which of them are errors. */
#ifndef ELAND_CLI_WARNINGS_H
#define ELAND_CLI_WARNINGS_H

#include "support/diagnostics.h"

/* What the -W options so far have settled. It starts zeroed. */
struct warning_choices {
    /* Named by `error=` or `no-error=`, which outranks a plain `error`, before it or after. */
    bool is_named[WARNING_COUNT];
    bool is_singled[WARNING_COUNT]; /* named by `error=` alone, not as one of a set */
};

/* Applies the value of one -W, such as `all,no-other,error`. Returns false after an error. */
bool warnings_choose(struct arena *arena, struct warning_choices *choices, const char *list,
                     struct diagnostics *diagnostics);

/* After all options, the defaults that depend on the grammar's file. A .ll file gets more warnings.
 * In any other, `unused-token`, which bison lacks, is an error only if it is made one by name. */
void warnings_settle(const struct warning_choices *choices, bool is_native,
                     struct diagnostics *diagnostics);

#endif
