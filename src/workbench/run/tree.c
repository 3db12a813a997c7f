/* A long list makes a tree as deep as the list is long, so nothing here recurses. */
#include "workbench/run/tree.h"

#include "grammar/notation.h"
#include "support/text.h"
#include "workbench/show/escape.h"

enum { NO_BRANCH = -1 };

struct branch {
    symbol_id symbol;
    rule_id rule; /* NO_RULE for a token */
    int parent;
    int sibling;  /* the next child of the parent, or NO_BRANCH */
    int youngest; /* its last child, or NO_BRANCH */
};

/* Each parent comes just before its first child. */
typedef VECTOR(struct branch) branch_vector;

/* A repetition has its rounds side by side, however its rules nest them. */
static bool branch_goes_on(const struct grammar *grammar, branch_vector tree, struct branch branch)
{
    if (branch.parent == NO_BRANCH)
        return false;
    const struct symbol *outer = &grammar->symbols[tree.items[branch.parent].symbol];
    const struct symbol *inner = &grammar->symbols[branch.symbol];
    if (!construct_is_repetition(outer->construct) || !construct_is_repetition(inner->construct))
        return false;
    const struct construct_notes *notes = grammar->written->notation->symbols;
    return notes[outer->origin].operand == notes[inner->origin].operand;
}

static void branch_add(struct arena *arena, branch_vector *tree, struct branch branch)
{
    if (branch.parent != NO_BRANCH) {
        struct branch *parent = &tree->items[branch.parent];
        if (parent->youngest != NO_BRANCH)
            tree->items[parent->youngest].sibling = tree->count;
        parent->youngest = tree->count;
    }
    VECTOR_PUSH(arena, tree, branch);
}

static branch_vector tree_build(const struct view *view, int_vector derivation)
{
    const struct grammar *grammar = view->grammar;
    branch_vector tree = {0};
    branch_vector pending = {0};
    int used = 0;
    VECTOR_PUSH(view->arena, &pending,
                (struct branch){grammar->start, NO_RULE, NO_BRANCH, NO_BRANCH, NO_BRANCH});
    while (pending.count > 0) {
        struct branch branch = pending.items[--pending.count];
        int parent = branch_goes_on(grammar, tree, branch) ? branch.parent : tree.count;
        if (!symbol_is_token(grammar, branch.symbol)) {
            branch.rule = derivation.items[used++];
            const struct rule *rule = &grammar->rules[branch.rule];
            for (int i = rule->length - 1; i >= 0; i--)
                VECTOR_PUSH(view->arena, &pending,
                            (struct branch){rule->rhs[i], NO_RULE, parent, NO_BRANCH, NO_BRANCH});
        }
        if (parent == tree.count)
            branch_add(view->arena, &tree, branch);
    }
    return tree;
}

static bool branch_is_empty(const struct branch *branch)
{
    return branch->rule != NO_RULE && branch->youngest == NO_BRANCH;
}

void tree_write(const struct view *view, int_vector derivation, FILE *stream)
{
    branch_vector tree = tree_build(view, derivation);
    /* By branch: how much of the margin stands before its children. */
    size_t *margins = ARENA_ARRAY(view->arena, size_t, tree.count);
    struct text margin = {.arena = view->arena};
    for (int i = 0; i < tree.count; i++) {
        const struct branch *branch = &tree.items[i];
        if (branch->parent != NO_BRANCH) {
            margin.length = margins[branch->parent];
            fwrite(text_string(&margin), 1, margin.length, stream);
            fputs(branch->sibling == NO_BRANCH ? "└─ " : "├─ ", stream);
            text_add(&margin, branch->sibling == NO_BRANCH ? "   " : "│  ");
        }
        margins[i] = margin.length;
        fputs(view->names[branch->symbol], stream);
        if (branch->rule != NO_RULE)
            fprintf(stream, " (%d)%s", branch->rule, branch_is_empty(branch) ? " %empty" : "");
        fputc('\n', stream);
    }
}

void tree_json(const struct view *view, int_vector derivation, struct json *json)
{
    branch_vector tree = tree_build(view, derivation);
    int position = 0;
    json_array(json, "tree");
    for (int i = 0; i < tree.count; i++) {
        const struct branch *branch = &tree.items[i];
        json_object(json, NULL);
        json_string(json, "symbol", view->names[branch->symbol]);
        if (branch->rule == NO_RULE) {
            json_int(json, "position", ++position);
        } else {
            json_int(json, "rule", branch->rule);
            json_list(json, "children");
            for (int child = branch_is_empty(branch) ? NO_BRANCH : i + 1; child != NO_BRANCH;
                 child = tree.items[child].sibling)
                json_int(json, NULL, child);
            json_end(json);
        }
        json_end(json);
    }
    json_end(json);
}

void tree_dot(const struct view *view, int_vector derivation, FILE *stream)
{
    branch_vector tree = tree_build(view, derivation);
    fputs("digraph tree {\n"
          "  ordering=out;\n"
          "  node [fontname=monospace];\n"
          "  edge [arrowhead=none];\n",
          stream);
    for (int i = 0; i < tree.count; i++) {
        const struct branch *branch = &tree.items[i];
        const char *name = dot_escape(view->arena, view->names[branch->symbol]);
        if (branch->rule == NO_RULE)
            fprintf(stream, "  n%d [label=\"%s\", shape=box];\n", i, name);
        else
            fprintf(stream, "  n%d [label=\"%s (%d)\"];\n", i, name, branch->rule);
        if (branch->parent != NO_BRANCH)
            fprintf(stream, "  n%d -> n%d;\n", branch->parent, i);
        if (branch_is_empty(branch))
            fprintf(stream, "  e%d [label=\"%%empty\", shape=plaintext];\n  n%d -> e%d;\n", i, i,
                    i);
    }
    fputs("}\n", stream);
}
