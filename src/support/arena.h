/* Memory by lifetime: all that an arena hands out lives until arena_free. */
#ifndef ELAND_SUPPORT_ARENA_H
#define ELAND_SUPPORT_ARENA_H

#include "support/attributes.h"

#include <stddef.h>

struct arena_block;

/* A zeroed arena is empty and ready for use. */
struct arena {
    struct arena_block *blocks;
    char *next;
    size_t room;
};

/* Zeroed memory for `count` objects of `size` bytes. When memory runs out it says so and ends the
 * program with status 1; outputs are written last, so none is harmed. */
void *arena_alloc(struct arena *arena, size_t count, size_t size) NEVER_NULL;

#define ARENA_NEW(arena, type) ((type *)arena_alloc(arena, 1, sizeof(type)))
#define ARENA_ARRAY(arena, type, count) ((type *)arena_alloc(arena, (size_t)(count), sizeof(type)))

/* `count` ints, each set to `value`. */
int *arena_ints(struct arena *arena, int count, int value) NEVER_NULL;

/* A copy of `count` objects of `size` bytes. */
void *arena_copy(struct arena *arena, const void *objects, size_t count, size_t size) NEVER_NULL;

/* A NUL-terminated copy of `length` bytes. */
char *arena_string(struct arena *arena, const char *bytes, size_t length) NEVER_NULL;

char *arena_format(struct arena *arena, const char *format, ...) PRINTF_LIKE(2, 3) NEVER_NULL;

/* Releases everything, and leaves the arena empty. */
void arena_free(struct arena *arena);

#endif
