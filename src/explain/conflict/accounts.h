/* Causes and examples in words, for messages and for reports alike. */
#ifndef ELAND_EXPLAIN_CONFLICT_ACCOUNTS_H
#define ELAND_EXPLAIN_CONFLICT_ACCOUNTS_H

#include "explain/conflict/causes.h"
#include "support/diagnostics.h"

/* A text may have several lines. A range without a line stands for the whole file. */
struct note {
    struct range range;
    const char *text;
};

typedef VECTOR(struct note) note_vector;

/* The rules, the example and the way out. */
note_vector cause_account(struct inquiry *inquiry, const struct cause *cause);

/* The input, what kind of conflict it shows, and a line for each reading, under its label. */
const char *example_display(struct arena *arena, const struct grammar *grammar,
                            const struct example *example, const char *const labels[2]);

#endif
