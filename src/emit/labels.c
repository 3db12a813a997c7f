/* Only the steps that are written count: nothing follows the call of an uncompiled function. */
#include "emit/labels.h"

#include "support/intern.h"

int *arms_group(struct arena *arena, const struct node *node, bool **is_first)
{
    struct intern groups = {.arena = arena};
    int *next = arena_ints(arena, node->arm_count, -1);
    int *last = ARENA_ARRAY(arena, int, node->arm_count);
    *is_first = ARENA_ARRAY(arena, bool, node->arm_count);
    for (int i = 0; i < node->arm_count; i++) {
        const int key[] = {node->arms[i].target, node->arms[i].shifts};
        int count = groups.keys.count;
        int group = intern_ints(&groups, key, COUNT_OF(key));
        (*is_first)[i] = group == count;
        if (group < count)
            next[last[group]] = i;
        last[group] = i;
    }
    return next;
}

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
        if (node->operation == OP_CALL && !layout_function(layout, node->callee)->is_compiled)
            continue;
        bool *is_first;
        arms_group(arena, node, &is_first);
        for (int i = 0; i <= node->arm_count; i++) {
            node_id next = node_successor(node, i);
            bool is_arm = i < node->arm_count;
            if (next == NO_NODE || (is_arm && !is_first[i]) ||
                layout_leaves(layout, function, next))
                continue;
            int *ways_in = uses[next].ways_in;
            if (is_arm && node->arms[i].shifts && ways_in[BY_SHIFT]++ > 0)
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
