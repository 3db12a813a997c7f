/* Building and printing the tree. Nothing here recurses: `a + b + c + ...` takes no stack in the
 * parser, so its tree can be deeper than any stack. */
#include "tree.h"

#include <stdlib.h>

enum { BLOCK_NODES = 1024 };

struct node_block {
    struct node_block *previous;
    int used;
    struct node nodes[BLOCK_NODES];
};

struct node *node_new(struct tree *tree, const char *kind, int line, int column)
{
    struct node_block *block = tree->blocks;
    if (!block || block->used == BLOCK_NODES) {
        block = malloc(sizeof *block);
        if (!block) {
            fputs("luatree: out of memory\n", stderr);
            exit(EXIT_FAILURE);
        }
        block->previous = tree->blocks;
        block->used = 0;
        tree->blocks = block;
    }
    struct node *node = &block->nodes[block->used++];
    *node = (struct node){.kind = kind, .line = line, .column = column};
    return node;
}

struct node *node_set_text(struct node *node, struct span text)
{
    node->text = text;
    return node;
}

struct node *node_add(struct node *parent, struct node *const *children)
{
    for (; *children; children++) {
        struct node *child = *children;
        child->parent = parent;
        if (parent->last)
            parent->last->next = child;
        else
            parent->first = child;
        parent->last = child;
    }
    return parent;
}

struct node *node_add_first(struct node *parent, struct node *child)
{
    child->parent = parent;
    child->next = parent->first;
    parent->first = child;
    if (!parent->last)
        parent->last = child;
    return parent;
}

static void node_print(const struct node *node, int depth, FILE *out)
{
    fprintf(out, "%4d:%-3d %*s%s", node->line, node->column, 2 * depth, "", node->kind);
    if (node->text.length > 0)
        fputc(' ', out);
    for (size_t i = 0; i < node->text.length; i++) {
        char byte = node->text.start[i];
        if (byte == '\n' || byte == '\r')
            fputs(byte == '\n' ? "\\n" : "\\r", out);
        else
            fputc(byte, out);
    }
    fputc('\n', out);
}

void tree_print(const struct tree *tree, FILE *out)
{
    int depth = 0;
    const struct node *node = tree->root;
    while (node) {
        node_print(node, depth, out);
        if (node->first) {
            node = node->first;
            depth++;
            continue;
        }
        while (!node->next && node->parent) {
            node = node->parent;
            depth--;
        }
        node = node->next;
    }
}

void tree_free(struct tree *tree)
{
    while (tree->blocks) {
        struct node_block *previous = tree->blocks->previous;
        free(tree->blocks);
        tree->blocks = previous;
    }
    tree->root = NULL;
}
