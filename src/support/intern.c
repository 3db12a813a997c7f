/* A hash table with linear probing. A slot holds a key's number plus one, or 0 if it is free. */
#include "support/intern.h"

#include <string.h>

enum { FIRST_SLOT_COUNT = 64 };

static uint32_t hash_bytes(const unsigned char *bytes, size_t size)
{
    const uint64_t multiplier = 0x9E3779B97F4A7C15U;
    uint64_t hash = size;
    for (; size >= sizeof(uint64_t); size -= sizeof(uint64_t), bytes += sizeof(uint64_t)) {
        uint64_t word;
        memcpy(&word, bytes, sizeof word);
        hash = (hash ^ word) * multiplier;
        hash ^= hash >> 29;
    }
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ bytes[i]) * multiplier;
    return (uint32_t)((hash * multiplier) >> 32);
}

/* The slot that holds the key, or the free one where it belongs. */
static int *slot_find(const struct intern *table, struct intern_key key)
{
    size_t mask = table->slot_count - 1;
    for (size_t at = key.hash & mask;; at = (at + 1) & mask) {
        int *slot = &table->slots[at];
        if (*slot == 0)
            return slot;
        const struct intern_key *held = &table->keys.items[*slot - 1];
        if (held->hash == key.hash && held->size == key.size &&
            (key.size == 0 || memcmp(held->bytes, key.bytes, key.size) == 0))
            return slot;
    }
}

static void slots_grow(struct intern *table)
{
    table->slot_count = table->slot_count ? 4 * table->slot_count : FIRST_SLOT_COUNT;
    table->slots = ARENA_ARRAY(table->arena, int, table->slot_count);
    for (int i = 0; i < table->keys.count; i++)
        *slot_find(table, table->keys.items[i]) = i + 1;
}

int intern_add(struct intern *table, const void *bytes, size_t size)
{
    if (2 * (size_t)table->keys.count >= table->slot_count)
        slots_grow(table);
    struct intern_key key = {bytes, size, hash_bytes(bytes, size)};
    int *slot = slot_find(table, key);
    if (*slot == 0) {
        key.bytes = arena_string(table->arena, bytes, size);
        VECTOR_PUSH(table->arena, &table->keys, key);
        *slot = table->keys.count;
    }
    return *slot - 1;
}

int intern_find(const struct intern *table, const void *bytes, size_t size)
{
    if (table->slot_count == 0)
        return -1;
    return *slot_find(table, (struct intern_key){bytes, size, hash_bytes(bytes, size)}) - 1;
}
