/* Sets of small integers. Sets that meet in one operation have the same size. A `struct bitset`
 * is a handle: copies share their bits. */
#ifndef ELAND_SUPPORT_BITSET_H
#define ELAND_SUPPORT_BITSET_H

#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>

enum { BITSET_WORD_BITS = 64 };

struct bitset {
    uint64_t *words;
    int word_count;
};

/* An empty set for members below `size`, and an array of `count` of them. */
struct bitset bitset_new(struct arena *arena, int size);
struct bitset *bitset_array(struct arena *arena, int count, int size);

static inline bool bitset_has(struct bitset set, int member)
{
    return set.words[member / BITSET_WORD_BITS] >> (member % BITSET_WORD_BITS) & 1;
}

static inline void bitset_add(struct bitset set, int member)
{
    set.words[member / BITSET_WORD_BITS] |= (uint64_t)1 << (member % BITSET_WORD_BITS);
}

static inline void bitset_remove(struct bitset set, int member)
{
    set.words[member / BITSET_WORD_BITS] &= ~((uint64_t)1 << (member % BITSET_WORD_BITS));
}

void bitset_clear(struct bitset set);
void bitset_assign(struct bitset set, struct bitset other);
/* Adds the members of `other`, and says whether any was new. */
bool bitset_unite(struct bitset set, struct bitset other);
void bitset_intersect(struct bitset set, struct bitset other);
void bitset_subtract(struct bitset set, struct bitset other);
bool bitset_overlaps(struct bitset set, struct bitset other);
bool bitset_is_empty(struct bitset set);
int bitset_count(struct bitset set);

/* The least member that is `from` or more, or -1. */
int bitset_next(struct bitset set, int from);

/* Runs the next statement with `int member` set to each member, ascending. */
#define BITSET_EACH(member, set)                                                                   \
    for (int member = bitset_next(set, 0); (member) >= 0; (member) = bitset_next(set, (member) + 1))

#endif
