#include "emit/labels.h"

/* Counts the ways into each node that the function's code will have. */
static void ways_count(struct arena *arena, const struct layout *layout,
                       const struct function *function, struct node_use *uses)
{
    for (int n = 0; n < function->nodes.count; n++)
        uses[function->nodes.items[n]] = (struct node_use){.held = function->held[n]};
    int_vector reached = {0};
    /* A section's entries are jumped to, so each has a label. */
    for (int n = 0; n < function->entry_count; n++) {
        VECTOR_PUSH(arena, &reached, function->nodes.items[n]);
        uses[function->nodes.items[n]].ways_in[BY_STEP] = layout->form == CODE_SECTIONS ? 2 : 1;
    }
    for (int n = 0; n < reached.count; n++) {
        const struct node *node = &layout->machine->nodes.items[reached.items[n]];
        const struct dispatch *dispatch = &layout->dispatches.of[reached.items[n]];
        for (int i = 0; i <= dispatch->groups.count; i++) {
            struct arm arm = i < dispatch->groups.count ? dispatch->groups.items[i].arm
                                                        : node_arm(node, NO_SYMBOL);
            node_id next = arm.target;
            if (next == NO_NODE || layout_leaves(layout, function, next))
                continue;
            int *ways_in = uses[next].ways_in;
            if (arm.shifts && ways_in[BY_SHIFT]++ > 0)
                continue;
            if (ways_in[BY_STEP]++ == 0)
                VECTOR_PUSH(arena, &reached, next);
        }
    }
}

static void returns_follow(struct arena *arena, const struct layout *layout,
                           const struct function *function, struct node_use *uses)
{
    int_vector pending = {0};
    for (int n = 0; n < function->nodes.count; n++) {
        const struct node *node = &layout->machine->nodes.items[function->nodes.items[n]];
        if (node->operation == OP_CALL &&
            layout_function(layout, node->callee)->on_return != HOLDS_NONE)
            VECTOR_PUSH(arena, &pending, node->next);
    }
    for (int n = 0; n < pending.count; n++) {
        node_id id = pending.items[n];
        if (id == NO_NODE || layout_leaves(layout, function, id) || uses[id].follows_return)
            continue;
        const struct node *node = &layout->machine->nodes.items[id];
        uses[id].follows_return = true;
        for (int i = 0; node->operation != OP_CALL && i <= node->arm_count; i++)
            if (i == node->arm_count || !node->arms[i].shifts)
                VECTOR_PUSH(arena, &pending, node_successor(node, i));
    }
}

void uses_survey(struct arena *arena, const struct layout *layout, const struct function *function,
                 struct node_use *uses)
{
    ways_count(arena, layout, function, uses);
    returns_follow(arena, layout, function, uses);
}
