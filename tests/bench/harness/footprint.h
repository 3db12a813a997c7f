/* The memory that a parser itself uses. A process's resident size would show only the input's. */
#ifndef ELAND_BENCH_FOOTPRINT_H
#define ELAND_BENCH_FOOTPRINT_H

#include <stddef.h>

struct footprint {
    size_t allocations;
    size_t heap;  /* the most bytes held at once */
    size_t stack; /* from the caller's frame to the deepest byte written */
};

/* Runs the function, once in a program's life, on a stack of its own. */
struct footprint footprint_measure(void (*function)(void *), void *argument);

/* Parsers are compiled with these in place of the C library's. */
void *counted_malloc(size_t size);
void *counted_calloc(size_t count, size_t size);
void *counted_realloc(void *block, size_t size);
void counted_free(void *block);

#endif
