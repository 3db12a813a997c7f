/* Growing by doubling, and sorting and searching arrays of ints. */
#include "support/vector.h"

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 4, INSERTION_SORT_LIMIT = 16 };

void *vector_grow(struct arena *arena, const void *items, int *capacity, size_t size)
{
    size_t old = (size_t)*capacity;
    size_t larger = old ? 2 * old : FIRST_CAPACITY;
    /* A count that an int cannot hold is reported as a lack of memory. */
    void *moved = arena_alloc(arena, larger > INT_MAX ? SIZE_MAX : larger, size);
    if (items)
        memcpy(moved, items, old * size);
    *capacity = (int)larger;
    return moved;
}

static int ints_compare(const void *left, const void *right)
{
    int a = *(const int *)left;
    int b = *(const int *)right;
    return (a > b) - (a < b);
}

void ints_sort(int *items, int count)
{
    if (count > INSERTION_SORT_LIMIT) {
        qsort(items, (size_t)count, sizeof *items, ints_compare);
        return;
    }
    for (int i = 1; i < count; i++) {
        int item = items[i];
        int at = i;
        for (; at > 0 && items[at - 1] > item; at--)
            items[at] = items[at - 1];
        items[at] = item;
    }
}

int ints_search(const int *items, int count, int value)
{
    int low = 0;
    int high = count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (items[middle] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low < count && items[low] == value ? low : -1;
}
