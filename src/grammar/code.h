/* The author's C or C++ text, and the `$` and `@` references in it. */
#ifndef ELAND_GRAMMAR_CODE_H
#define ELAND_GRAMMAR_CODE_H

#include "support/source.h"

#include <stdbool.h>

enum reference_kind { REFERENCE_VALUE, REFERENCE_LOCATION };

/* One `$$`, `$n`, `$<tag>n`, `$name`, `@$`, `@n` or `@name`, resolved. */
struct reference {
    struct range range; /* the text that it replaces */
    enum reference_kind kind;
    bool is_result;  /* `$$` or `@$`; otherwise `index` holds */
    int index;       /* the n of `$n`; 0 or less reaches below the rule */
    const char *tag; /* the type to read it as, written or declared; null for none */
};

/* A stretch of the source. Actions, %destructor, %printer, %initial-action and %union keep their
 * braces; the others lose their delimiters. */
struct code {
    struct range range;
    VECTOR(struct reference) references; /* in order of position */
    /* One handler may serve thousands of symbols, so these are noted once. */
    bool has_value;  /* some reference is a `$` */
    bool has_static; /* the keyword occurs, so each copy of the code may have its own variable */
};

typedef VECTOR(struct code) code_vector;

static inline bool code_is_present(const struct code *code)
{
    return code->range.source != NULL;
}

#endif
