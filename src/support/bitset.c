/* Every operation works a word at a time. */
#include "support/bitset.h"

static int words_for(int size)
{
    return (size + BITSET_WORD_BITS - 1) / BITSET_WORD_BITS;
}

struct bitset bitset_new(struct arena *arena, int size)
{
    return (struct bitset){ARENA_ARRAY(arena, uint64_t, words_for(size)), words_for(size)};
}

struct bitset *bitset_array(struct arena *arena, int count, int size)
{
    int width = words_for(size);
    struct bitset *sets = ARENA_ARRAY(arena, struct bitset, count);
    uint64_t *words = arena_alloc(arena, (size_t)count, (size_t)width * sizeof *words);
    for (int i = 0; i < count; i++, words += width)
        sets[i] = (struct bitset){words, width};
    return sets;
}

void bitset_clear(struct bitset set)
{
    for (int i = 0; i < set.word_count; i++)
        set.words[i] = 0;
}

void bitset_assign(struct bitset set, struct bitset other)
{
    for (int i = 0; i < set.word_count; i++)
        set.words[i] = other.words[i];
}

bool bitset_unite(struct bitset set, struct bitset other)
{
    uint64_t added = 0;
    for (int i = 0; i < set.word_count; i++) {
        added |= other.words[i] & ~set.words[i];
        set.words[i] |= other.words[i];
    }
    return added != 0;
}

void bitset_intersect(struct bitset set, struct bitset other)
{
    for (int i = 0; i < set.word_count; i++)
        set.words[i] &= other.words[i];
}

void bitset_subtract(struct bitset set, struct bitset other)
{
    for (int i = 0; i < set.word_count; i++)
        set.words[i] &= ~other.words[i];
}

bool bitset_overlaps(struct bitset set, struct bitset other)
{
    for (int i = 0; i < set.word_count; i++)
        if (set.words[i] & other.words[i])
            return true;
    return false;
}

bool bitset_is_empty(struct bitset set)
{
    return !bitset_overlaps(set, set);
}

/* Sums the bits in pairs, then in fours, then in bytes. */
static int word_count_bits(uint64_t word)
{
    word -= word >> 1 & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2 & 0x3333333333333333U);
    word = (word + (word >> 4)) & 0x0F0F0F0F0F0F0F0FU;
    return (int)(word * 0x0101010101010101U >> 56);
}

int bitset_count(struct bitset set)
{
    int count = 0;
    for (int i = 0; i < set.word_count; i++)
        if (set.words[i])
            count += word_count_bits(set.words[i]);
    return count;
}

static int lowest_bit(uint64_t word)
{
#if defined __GNUC__
    return __builtin_ctzll(word);
#else
    int bit = 0;
    for (; !(word & 1); word >>= 1)
        bit++;
    return bit;
#endif
}

int bitset_next(struct bitset set, int from)
{
    uint64_t mask = ~(uint64_t)0 << (from % BITSET_WORD_BITS);
    for (int i = from / BITSET_WORD_BITS; i < set.word_count; i++, mask = ~(uint64_t)0)
        if (set.words[i] & mask)
            return i * BITSET_WORD_BITS + lowest_bit(set.words[i] & mask);
    return -1;
}
