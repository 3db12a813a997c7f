#include "topdown/display.h"

#include "support/columns.h"

static void arm_add(struct text *text, const char *name, int width, struct arm arm)
{
    text_add(text, "     ");
    column_add(text, name, width);
    if (arm.target == NO_NODE)
        text_add(text, "error\n");
    else
        text_format(text, "%s%sgo to %d\n", arm.falls_back ? "as its fallback, " : "",
                    arm.shifts ? "match, and " : "", arm.target + 1);
}

void step_display(struct text *text, const struct machine *machine, node_id id)
{
    const struct node *node = &machine->nodes.items[id];
    const struct grammar *grammar = machine->marked;
    int width = column_widen(0, "otherwise");
    text_format(text, "%5d  ", id + 1);
    switch (node->operation) {
    case OP_BRANCH:
    case OP_PEEK:
        text_format(text, "in %s, look at %s\n", symbol_display(grammar, node->goal),
                    node->distance > 0 ? arena_format(text->arena, "token %d", node->distance + 1)
                                       : "the token");
        for (int i = 0; i < node->arm_count; i++)
            width = column_widen(width, symbol_display(grammar, node->arms[i].token));
        for (int i = 0; i < node->arm_count; i++)
            arm_add(text, symbol_display(grammar, node->arms[i].token), width, node->arms[i]);
        if (node->next != NO_NODE)
            arm_add(text, "otherwise", width, node_arm(node, NO_SYMBOL));
        break;
    case OP_GUARD:
        text_format(text, "pass %s and go to %d, or else go to %d\n",
                    symbol_display(grammar, grammar->rules[node->rule].lhs),
                    node->arms[0].target + 1, node->next + 1);
        break;
    case OP_REDUCE:
        text_format(text, "finish `%s`, and go to %d\n",
                    rule_display(text->arena, grammar, node->rule, NO_DOT), node->next + 1);
        break;
    case OP_CALL:
        text_format(text, "call %s at %d, and go to %d\n",
                    node_calls_island(machine, node)
                        ? "the island"
                        : symbol_display(grammar, machine->nodes.items[node->callee].goal),
                    node->callee + 1, node->next + 1);
        break;
    case OP_RETURN:
        if (node->exit > 0)
            text_format(text, "return by exit %d\n", node->exit);
        else
            text_add(text, "return\n");
        break;
    case OP_EXIT:
        text_add(text, "look at the island's exit\n");
        for (int i = 0; i < node->arm_count; i++)
            arm_add(text, arena_format(text->arena, "%d", node->arms[i].token), width,
                    node->arms[i]);
        arm_add(text, "otherwise", width, node_arm(node, NO_SYMBOL));
        break;
    default:
        text_add(text, node->operation == OP_ACCEPT ? "accept\n" : "error\n");
    }
}

void machine_display(struct text *text, const struct machine *machine)
{
    for (node_id id = 0; id < machine->nodes.count; id++)
        step_display(text, machine, id);
}
