/* A binary heap: no entry comes before its parent. */
#include "support/heap.h"

#include <stdbool.h>

static bool entry_precedes(struct heap_entry left, struct heap_entry right)
{
    return left.key != right.key ? left.key < right.key : left.value < right.value;
}

void heap_push(struct heap *heap, int key, int value)
{
    struct heap_entry entry = {key, value};
    VECTOR_PUSH(heap->arena, &heap->entries, entry);
    struct heap_entry *entries = heap->entries.items;
    int at = heap->entries.count - 1;
    for (; at > 0 && entry_precedes(entry, entries[(at - 1) / 2]); at = (at - 1) / 2)
        entries[at] = entries[(at - 1) / 2];
    entries[at] = entry;
}

struct heap_entry heap_pop(struct heap *heap)
{
    struct heap_entry *entries = heap->entries.items;
    struct heap_entry least = entries[0];
    int count = --heap->entries.count;
    int at = 0;
    for (int child = 1; child < count; at = child, child = 2 * at + 1) {
        child += child + 1 < count && entry_precedes(entries[child + 1], entries[child]);
        if (!entry_precedes(entries[child], entries[count]))
            break;
        entries[at] = entries[child];
    }
    entries[at] = entries[count];
    return least;
}
