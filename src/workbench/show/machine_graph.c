/* A solid edge matches a token, a dashed one only looks at it, and a dotted one is a call. */
#include "workbench/show/machine_graph.h"

#include "support/text.h"
#include "workbench/show/escape.h"

static const char *node_label(const struct view *view, const struct machine *machine,
                              const struct node *node)
{
    switch (node->operation) {
    case OP_BRANCH:
        return view->names[node->goal];
    case OP_REDUCE:
        return arena_format(view->arena, "finish %d  %s", node->rule,
                            view_rule(view, node->rule, NO_DOT));
    case OP_GUARD:
        return view->names[view->grammar->rules[node->rule].lhs];
    case OP_CALL:
        if (node_calls_island(machine, node))
            return "island";
        return arena_format(view->arena, "predict %s",
                            view->names[machine->nodes.items[node->callee].goal]);
    case OP_RETURN:
        return node->exit > 0 ? arena_format(view->arena, "return by exit %d", node->exit)
                              : "return";
    case OP_EXIT:
        return "which exit";
    case OP_ACCEPT:
        return "accept";
    default:
        return "reject";
    }
}

/* One edge for all the arms that lead the same way. */
static void arms_dot(const struct view *view, const struct node *node, node_id id, FILE *stream)
{
    bool *is_drawn = ARENA_ARRAY(view->arena, bool, node->arm_count);
    for (int i = 0; i < node->arm_count; i++) {
        struct arm arm = node->arms[i];
        if (is_drawn[i])
            continue;
        int_vector tokens = {0};
        for (int other = i; other < node->arm_count; other++) {
            if (node->arms[other].target != arm.target || node->arms[other].shifts != arm.shifts)
                continue;
            is_drawn[other] = true;
            VECTOR_PUSH(view->arena, &tokens, node->arms[other].token);
        }
        fprintf(stream, "  n%d -> %s [label=\"%s\"%s];\n", id,
                arm.target == NO_NODE ? "reject" : arena_format(view->arena, "n%d", arm.target),
                dot_escape(view->arena, view_symbols(view, tokens.items, tokens.count)),
                arm.shifts ? "" : ", style=dashed");
    }
}

static void exits_dot(const struct node *node, node_id id, FILE *stream)
{
    for (int i = 0; i < node->arm_count; i++)
        fprintf(stream, "  n%d -> n%d [label=\"%d\", style=dashed];\n", id, node->arms[i].target,
                node->arms[i].token);
}

void machine_dot(const struct view *view, const struct machine *machine, FILE *stream)
{
    fprintf(stream, "digraph machine {\n"
                    "  node [shape=box, fontname=monospace];\n"
                    "  edge [fontname=monospace];\n"
                    "  start [shape=point];\n");
    for (int i = 0; i < machine_start_count(machine); i++)
        fprintf(stream, "  start -> n%d;\n", machine_start(machine, i));
    for (node_id id = 0; id < machine->nodes.count; id++) {
        const struct node *node = &machine->nodes.items[id];
        bool branches = node->operation == OP_BRANCH || node->operation == OP_EXIT ||
                        node->operation == OP_GUARD;
        fprintf(stream, "  n%d [label=\"%s\"%s];\n", id,
                dot_escape(view->arena, node_label(view, machine, node)),
                branches ? ", shape=ellipse" : "");
        if (node->operation == OP_EXIT)
            exits_dot(node, id, stream);
        else if (node->operation == OP_GUARD)
            fprintf(stream, "  n%d -> n%d [label=\"holds\", style=dashed];\n", id,
                    node->arms[0].target);
        else
            arms_dot(view, node, id, stream);
        if (node->next != NO_NODE)
            fprintf(stream, "  n%d -> n%d%s;\n", id, node->next,
                    branches ? " [label=\"(other)\", style=dashed]" : "");
        if (node->operation == OP_CALL)
            fprintf(stream, "  n%d -> n%d [style=dotted];\n", id, node->callee);
    }
    fputs("}\n", stream);
}
