/* An arena is a chain of zeroed blocks, and objects are cut from the front of what is left. */
#include "support/arena.h"

#include "support/text.h"

#include <stdalign.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Under AddressSanitizer each object gets a block of its own, so that overruns are seen. */
#if defined __has_feature
#if __has_feature(address_sanitizer)
#define BLOCK_SIZE 0
#endif
#elif defined __SANITIZE_ADDRESS__
#define BLOCK_SIZE 0
#endif
#ifndef BLOCK_SIZE
#define BLOCK_SIZE 65536
#endif

struct arena_block {
    struct arena_block *previous;
    max_align_t bytes[];
};

static _Noreturn void out_of_memory(void)
{
    fputs("eland: error: out of memory\n", stderr);
    exit(EXIT_FAILURE);
}

static char *block_add(struct arena *arena, size_t size)
{
    struct arena_block *block = calloc(1, sizeof *block + size);
    if (!block)
        out_of_memory();
    block->previous = arena->blocks;
    arena->blocks = block;
    return (char *)block->bytes;
}

void *arena_alloc(struct arena *arena, size_t count, size_t size)
{
    if (size != 0 && count > SIZE_MAX / 2 / size)
        out_of_memory();
    size_t bytes = count * size;
    if (bytes >= BLOCK_SIZE / 4 + 1 || BLOCK_SIZE == 0)
        return block_add(arena, bytes);

    bytes = (bytes + alignof(max_align_t) - 1) / alignof(max_align_t) * alignof(max_align_t);
    if (!arena->next || bytes > arena->room) {
        arena->next = block_add(arena, BLOCK_SIZE);
        arena->room = BLOCK_SIZE;
    }
    char *object = arena->next;
    arena->next += bytes;
    arena->room -= bytes;
    return object;
}

int *arena_ints(struct arena *arena, int count, int value)
{
    int *ints = ARENA_ARRAY(arena, int, count);
    for (int i = 0; i < count; i++)
        ints[i] = value;
    return ints;
}

void *arena_copy(struct arena *arena, const void *objects, size_t count, size_t size)
{
    void *copy = arena_alloc(arena, count, size);
    if (count > 0)
        memcpy(copy, objects, count * size);
    return copy;
}

char *arena_string(struct arena *arena, const char *bytes, size_t length)
{
    char *copy = arena_alloc(arena, length + 1, 1);
    if (length > 0)
        memcpy(copy, bytes, length);
    return copy;
}

char *arena_format(struct arena *arena, const char *format, ...)
{
    struct text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&text, format, arguments);
    va_end(arguments);
    return text_string(&text);
}

void arena_free(struct arena *arena)
{
    while (arena->blocks) {
        struct arena_block *block = arena->blocks;
        arena->blocks = block->previous;
        free(block);
    }
    *arena = (struct arena){0};
}
