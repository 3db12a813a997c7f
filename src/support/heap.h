/* A priority queue of ints. Start with `struct heap heap = {.arena = arena}`. */
#ifndef ELAND_SUPPORT_HEAP_H
#define ELAND_SUPPORT_HEAP_H

#include "support/vector.h"

struct heap_entry {
    int key;
    int value;
};

struct heap {
    struct arena *arena;
    VECTOR(struct heap_entry) entries;
};

void heap_push(struct heap *heap, int key, int value);

/* Removes the entry with the least key, and of those the least value. The heap is not empty. */
struct heap_entry heap_pop(struct heap *heap);

#endif
