/* Heap use is counted in a header before each block. Stack use is found by painting a thread's
 * stack, which is taken to grow downwards, and seeing how much paint is left. */
#include "footprint.h"

#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STACK_SIZE = 2 << 20, STACK_ALIGNMENT = 1 << 16, PAINT = 0xA5 };

union header {
    size_t size;
    max_align_t alignment;
};

static struct footprint footprint;
static size_t heap_held;

void *counted_realloc(void *block, size_t size)
{
    union header *header = block ? (union header *)block - 1 : NULL;
    size_t old_size = header ? header->size : 0;
    header = realloc(header, sizeof *header + size);
    if (!header)
        return NULL;
    header->size = size;
    heap_held += size - old_size;
    if (heap_held > footprint.heap)
        footprint.heap = heap_held;
    footprint.allocations++;
    return header + 1;
}

void *counted_malloc(size_t size)
{
    return counted_realloc(NULL, size);
}

void *counted_calloc(size_t count, size_t size)
{
    void *block = counted_malloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

void counted_free(void *block)
{
    if (!block)
        return;
    union header *header = (union header *)block - 1;
    heap_held -= header->size;
    free(header);
}

struct job {
    void (*function)(void *);
    void *argument;
    uintptr_t frame;
};

static void *job_run(void *argument)
{
    struct job *job = argument;
    job->frame = (uintptr_t)__builtin_frame_address(0);
    job->function(job->argument);
    return NULL;
}

struct footprint footprint_measure(void (*function)(void *), void *argument)
{
    unsigned char *stack = aligned_alloc(STACK_ALIGNMENT, STACK_SIZE);
    if (!stack) {
        perror("stack");
        exit(EXIT_FAILURE);
    }
    memset(stack, PAINT, STACK_SIZE);

    struct job job = {function, argument, 0};
    pthread_attr_t attributes;
    pthread_t thread;
    if (pthread_attr_init(&attributes) || pthread_attr_setstack(&attributes, stack, STACK_SIZE) ||
        pthread_create(&thread, &attributes, job_run, &job) || pthread_join(thread, NULL)) {
        fputs("cannot run a thread\n", stderr);
        exit(EXIT_FAILURE);
    }
    pthread_attr_destroy(&attributes);

    size_t untouched = 0;
    while (untouched < STACK_SIZE && stack[untouched] == PAINT)
        untouched++;
    footprint.stack = job.frame - (uintptr_t)(stack + untouched);
    free(stack);
    return footprint;
}
