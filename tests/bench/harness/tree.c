/* The tree is one growing array, in which a node's number is its index plus one. */
#include "tree.h"

#include <stdio.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 1024 };

struct node {
    int kind;
    node_id children[3];
};

static struct node *nodes;
static size_t count;
static size_t capacity;

static void tree_grow(void)
{
    capacity = capacity ? 2 * capacity : FIRST_CAPACITY;
    struct node *grown = realloc(nodes, capacity * sizeof *nodes);
    if (!grown) {
        perror("tree");
        exit(EXIT_FAILURE);
    }
    nodes = grown;
}

node_id tree_add(int kind, node_id first, node_id second, node_id third)
{
    if (count == capacity)
        tree_grow();
    nodes[count] = (struct node){kind, {first, second, third}};
    return ++count;
}

size_t tree_size(void)
{
    return count;
}

void tree_truncate(size_t size)
{
    count = size;
}

uint64_t tree_hash(void)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++) {
        hash = hash_add(hash, (uint64_t)nodes[i].kind);
        for (int child = 0; child < 3; child++)
            hash = hash_add(hash, nodes[i].children[child]);
    }
    return hash;
}
