/* Typed arrays that grow in an arena. A zeroed vector is empty. Growing moves the items, so keep
 * indices across a push, not pointers. */
#ifndef ELAND_SUPPORT_VECTOR_H
#define ELAND_SUPPORT_VECTOR_H

#include "support/arena.h"

#define VECTOR(type)                                                                               \
    struct {                                                                                       \
        type *items;                                                                               \
        int count;                                                                                 \
        int capacity;                                                                              \
    }

typedef VECTOR(int) int_vector;

/* Appends the last argument, which must not itself push to this vector or read its count. */
#define VECTOR_PUSH(arena, vector, ...)                                                            \
    ((vector)->items = vector_reserve(arena, (vector)->items, (vector)->count,                     \
                                      &(vector)->capacity, sizeof *(vector)->items),               \
     (void)((vector)->items[(vector)->count++] = (__VA_ARGS__)))

#define VECTOR_LAST(vector) ((vector)->items[(vector)->count - 1])

/* The items, moved to a larger place. */
void *vector_grow(struct arena *arena, const void *items, int *capacity, size_t size) NEVER_NULL;

static inline void *vector_reserve(struct arena *arena, void *items, int count, int *capacity,
                                   size_t size)
{
    return items && count < *capacity ? items : vector_grow(arena, items, capacity, size);
}

void ints_sort(int *items, int count);

/* The index of `value` in ascending `items`, or -1. */
int ints_search(const int *items, int count, int value);

#endif
