/* First fit, fullest row first. It tries 64 places at once, against a bit map of the used slots. */
#include "plan/pack.h"

#include <stdlib.h>

enum { WORD_BITS = 64 };

void packer_add(struct packer *packer, int key, int value)
{
    VECTOR_PUSH(packer->rows.arena, &packer->entries, key);
    VECTOR_PUSH(packer->rows.arena, &packer->entries, value);
}

int packer_end_row(struct packer *packer, int span)
{
    int row = intern_ints(&packer->rows, packer->entries.items, packer->entries.count);
    packer->entries.count = 0;
    if (row == packer->spans.count)
        VECTOR_PUSH(packer->rows.arena, &packer->spans, span);
    if (span > packer->spans.items[row])
        packer->spans.items[row] = span;
    return row;
}

typedef VECTOR(uint64_t) bit_map;

static uint64_t word_at(const bit_map *map, int index)
{
    return map->items && index < map->count ? map->items[index] : 0;
}

/* The 64 bits from `first` on. */
static uint64_t bits_from(const bit_map *map, int first)
{
    int shift = first % WORD_BITS;
    uint64_t bits = word_at(map, first / WORD_BITS) >> shift;
    return shift ? bits | word_at(map, first / WORD_BITS + 1) << (WORD_BITS - shift) : bits;
}

static void bit_set(struct arena *arena, bit_map *map, int bit)
{
    while (!map->items || map->count <= bit / WORD_BITS)
        VECTOR_PUSH(arena, map, 0);
    map->items[bit / WORD_BITS] |= (uint64_t)1 << (bit % WORD_BITS);
}

struct row_to_place {
    int number;
    int count;
    const int *entries;
};

static int rows_compare(const void *left, const void *right)
{
    const struct row_to_place *a = left;
    const struct row_to_place *b = right;
    return a->count != b->count ? b->count - a->count : a->number - b->number;
}

static int place_find(const bit_map *used, const bit_map *started, struct row_to_place row,
                      int from)
{
    for (;; from += WORD_BITS) {
        uint64_t blocked = bits_from(started, from);
        for (int i = 0; i < row.count && ~blocked; i++)
            blocked |= bits_from(used, from + row.entries[2 * (size_t)i]);
        if (~blocked) {
            for (; blocked & 1; blocked >>= 1)
                from++;
            return from;
        }
    }
}

struct packed packer_finish(struct packer *packer)
{
    struct arena *arena = packer->rows.arena;
    int count = packer->rows.keys.count;
    struct row_to_place *rows = ARENA_ARRAY(arena, struct row_to_place, count);
    for (int i = 0; i < count; i++) {
        struct intern_key key = packer->rows.keys.items[i];
        rows[i] = (struct row_to_place){i, (int)(key.size / (2 * sizeof(int))), key.bytes};
    }
    qsort(rows, (size_t)count, sizeof *rows, rows_compare);

    /* A row cannot fit before the last one with the same keys did, so its search resumes there. */
    struct intern shapes = {.arena = arena};
    int *resume_at = ARENA_ARRAY(arena, int, count);
    int *starts = ARENA_ARRAY(arena, int, count);
    bit_map used = {0};
    bit_map started = {0};
    struct packed packed = {.starts = starts, .slot_count = 1};
    int widest = 0;
    for (int r = 0; r < count; r++) {
        int *keys = ARENA_ARRAY(arena, int, rows[r].count);
        for (int i = 0; i < rows[r].count; i++)
            keys[i] = rows[r].entries[2 * (size_t)i];
        int *from = &resume_at[intern_ints(&shapes, keys, rows[r].count)];
        int start = *from = starts[rows[r].number] = place_find(&used, &started, rows[r], *from);
        int span = packer->spans.items[rows[r].number];
        bit_set(arena, &started, start);
        for (int i = 0; i < rows[r].count; i++)
            bit_set(arena, &used, start + keys[i]);
        if (start + span > packed.slot_count)
            packed.slot_count = start + span;
        if (span > widest)
            widest = span;
    }

    packed.slots = ARENA_ARRAY(arena, int, 2 * packed.slot_count);
    for (int i = 0; i < packed.slot_count; i++)
        packed.slots[2 * (size_t)i] = widest;
    for (int r = 0; r < count; r++) {
        for (const int *entry = rows[r].entries;
             entry < rows[r].entries + 2 * (size_t)rows[r].count; entry += 2) {
            int *slot = &packed.slots[2 * (size_t)(starts[rows[r].number] + entry[0])];
            slot[0] = entry[0];
            slot[1] = entry[1];
        }
    }
    return packed;
}
