/* The tree of a JSON text. Strings and numbers stay as they were written, so nothing is lost to
 * rounding or re-encoding; they point into the input, which must outlive the tree. */
#ifndef JSON_VALUE_H
#define JSON_VALUE_H

#include <stdio.h>

struct span {
    const char *start;
    size_t length;
};

enum value_kind { VALUE_SCALAR, VALUE_ARRAY, VALUE_OBJECT };

struct value {
    enum value_kind kind;
    struct span text;    /* of a scalar */
    struct span key;     /* of a member of an object */
    struct value *first; /* the contents of an array or object */
    struct value *last;
    struct value *next;
};

/* Ends the program if there is no memory. */
struct value *value_new(enum value_kind kind);

/* Hands `item` over to `container`, and returns that. */
struct value *value_append(struct value *container, struct value *item);

/* Prints the tree as indented JSON. */
void value_print(const struct value *value, FILE *out);

/* Frees the tree, which may be null. */
void value_free(struct value *value);

#endif
