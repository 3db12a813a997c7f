/* Causes in words, for messages and for reports alike. */
#ifndef ELAND_EXPLAIN_CONFLICT_ACCOUNTS_H
#define ELAND_EXPLAIN_CONFLICT_ACCOUNTS_H

#include "explain/conflict/causes.h"
#include "explain/conflict/figure.h"

/* A text may have several lines. A range without a line stands for the whole file. */
struct note {
    struct range range;
    const char *text;
    const struct figure *figure; /* if the text is that of one */
};

typedef VECTOR(struct note) note_vector;

/* The rules, the example and the way out. */
note_vector cause_account(struct inquiry *inquiry, const struct cause *cause);

#endif
