/* The author's C or C++ text, and the `$` and `@` references in it. */
#ifndef ELAND_GRAMMAR_CODE_H
#define ELAND_GRAMMAR_CODE_H

#include "support/source.h"

#include <stdbool.h>
#include <string.h>

enum reference_kind { REFERENCE_VALUE, REFERENCE_LOCATION, REFERENCE_KINDS };

/* One `$$`, `$n`, `$<tag>n`, `$name`, `@$`, `@n` or `@name`, resolved. */
struct reference {
    struct range range; /* the text that it replaces */
    enum reference_kind kind;
    bool is_result;  /* `$$` or `@$`; otherwise `index` holds */
    int index;       /* the n of `$n`; 0 or less reaches below the rule */
    const char *tag; /* the type to read it as, written or declared; null for none */
    /* It is not to be moved from: it reaches out of a group, or is an %inline rule's `$$`. */
    bool stays;
    /* If not 0, these take the place of `index`. */
    int binder;    /* before the notation is expanded: a name in an enclosing alternative */
    int temporary; /* after: one of those that the rule's preamble sets */
};

/* A stretch of the source. Actions, %destructor, %printer, %initial-action and %union keep their
 * braces; the others lose their delimiters. */
struct code {
    struct range range;
    VECTOR(struct reference) references; /* in order of position */
    /* One handler may serve thousands of symbols, so these are noted once. */
    bool has_value;   /* some reference is a `$` */
    bool has_static;  /* the keyword occurs, so each copy of the code may have its own variable */
    bool is_singular; /* it has that keyword or a label, so a second copy would not do the same */
};

typedef VECTOR(struct code) code_vector;

static inline bool code_is_present(const struct code *code)
{
    return code->range.source != NULL;
}

/* Either may be null, for no type. */
static inline bool tags_equal(const char *left, const char *right)
{
    return left && right ? strcmp(left, right) == 0 : left == right;
}

/* The same code, with references that can be changed. */
static inline struct code code_copy(struct arena *arena, struct code code)
{
    code.references.items = arena_copy(arena, code.references.items, (size_t)code.references.count,
                                       sizeof *code.references.items);
    code.references.capacity = code.references.count;
    return code;
}

#endif
