/* Questions about a finished machine. derive.c and predictive.c build one. */
#include "topdown/machine.h"

struct arm node_arm(const struct node *node, symbol_id token)
{
    int low = 0;
    int high = node->arm_count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (node->arms[middle].token < token)
            low = middle + 1;
        else
            high = middle;
    }
    if (low < node->arm_count && node->arms[low].token == token)
        return node->arms[low];
    return (struct arm){.token = token, .target = node->next};
}

const struct node *node_first_step(const struct machine *machine, node_id id)
{
    const struct node *node = &machine->nodes.items[id];
    while (node->operation == OP_CALL)
        node = &machine->nodes.items[node->callee];
    return node;
}

int machine_lookahead(const struct machine *machine)
{
    int distance = 0;
    for (node_id id = 0; id < machine->nodes.count; id++)
        if (machine->nodes.items[id].distance > distance)
            distance = machine->nodes.items[id].distance;
    return distance + 1;
}
