/* A syntax tree with one type of node. Texts point into the source, which must outlive the tree. */
#ifndef LUA_TREE_H
#define LUA_TREE_H

#include <stdio.h>

struct span {
    const char *start;
    size_t length;
};

struct node {
    const char *kind;
    struct span text; /* a name or literal as written, or empty */
    int line;
    int column;
    struct node *parent;
    struct node *first; /* child */
    struct node *last;
    struct node *next; /* sibling */
};

struct node_block;

/* A zeroed tree is empty. It owns all nodes made for it, also those that never reach the root. */
struct tree {
    struct node *root;
    struct node_block *blocks;
};

/* Ends the program if there is no memory. */
struct node *node_new(struct tree *tree, const char *kind, int line, int column);

/* Each of these returns its first argument. `children` ends with a null. */
struct node *node_set_text(struct node *node, struct span text);
struct node *node_add(struct node *parent, struct node *const *children);
struct node *node_add_first(struct node *parent, struct node *child);

/* Prints a line for each node: its place, then indented by its depth, its kind and text. */
void tree_print(const struct tree *tree, FILE *out);

void tree_free(struct tree *tree);

#endif
