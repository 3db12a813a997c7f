/* The tree that actions build end to end, with tree_add. Its memory is kept from pass to pass. */
#ifndef ELAND_BENCH_TREE_H
#define ELAND_BENCH_TREE_H

#include "parser.h"

#include <stddef.h>

size_t tree_size(void);

/* Drops the nodes that came after the first `size`. */
void tree_truncate(size_t size);

/* A hash of every node in the order of their making: of the actions, their order and operands. */
uint64_t tree_hash(void);

static inline uint64_t hash_add(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 32;
}

#endif
