/* Numbers distinct keys 0, 1, 2, ... in the order they first come. A key is any run of bytes: a
 * name, or an array of ints. Start with `struct intern table = {.arena = arena}`. */
#ifndef ELAND_SUPPORT_INTERN_H
#define ELAND_SUPPORT_INTERN_H

#include "support/vector.h"

#include <stdint.h>

struct intern_key {
    const void *bytes; /* the table's own copy, followed by a NUL; it never moves */
    size_t size;
    uint32_t hash;
};

struct intern {
    struct arena *arena;
    VECTOR(struct intern_key) keys; /* by number */
    int *slots;                     /* a key's number plus one, or 0 */
    size_t slot_count;
};

/* The key's number. A new key gets the `keys.count` that held before the call. */
int intern_add(struct intern *table, const void *bytes, size_t size);

/* The key's number, or -1. */
int intern_find(const struct intern *table, const void *bytes, size_t size);

static inline int intern_ints(struct intern *table, const int *ints, int count)
{
    return intern_add(table, ints, (size_t)count * sizeof *ints);
}

#endif
