/* Jump threading: on a copy of the machine, edges are moved to where they are sure to end up. */
#include "topdown/threading.h"

#include <stdlib.h>

/* A branch gains at most so many arms, or a long chain would cost the square of its length. */
enum { ARM_ALLOWANCE = 64 };

/* Where the token ends up from the branch on. An error stays with the branch that finds it, if
 * that has another stack to recover from. */
static struct arm arm_follow(const struct machine *machine, const struct node *branch,
                             symbol_id token, int reach)
{
    struct arm arm = node_arm(branch, token);
    for (; reach > 0 && !arm.shifts && arm.target != NO_NODE; reach--) {
        const struct node *next = &machine->nodes.items[arm.target];
        struct arm further = node_arm(next, token);
        if (next->operation != OP_BRANCH ||
            (further.target == NO_NODE && next->frame != branch->frame))
            break;
        further.falls_back |= arm.falls_back;
        arm = further;
    }
    return arm;
}

static void branch_thread(struct arena *arena, const struct machine *machine, struct node *branch)
{
    int_vector tokens = {0};
    int reach = -1;
    for (const struct node *node = branch; node->operation == OP_BRANCH;
         node = &machine->nodes.items[node->next]) {
        if (tokens.count + node->arm_count > branch->arm_count + ARM_ALLOWANCE)
            break;
        reach++;
        for (int i = 0; i < node->arm_count; i++)
            VECTOR_PUSH(arena, &tokens, node->arms[i].token);
        if (node->next == NO_NODE)
            break;
    }
    ints_sort(tokens.items, tokens.count);

    struct node threaded = *branch;
    threaded.next = arm_follow(machine, branch, NO_SYMBOL, reach).target;
    threaded.arms = ARENA_ARRAY(arena, struct arm, tokens.count);
    threaded.arm_count = 0;
    for (int i = 0; i < tokens.count; i++) {
        struct arm arm = arm_follow(machine, branch, tokens.items[i], ARM_ALLOWANCE);
        if ((i == 0 || tokens.items[i] != tokens.items[i - 1]) &&
            (arm.shifts || arm.target != threaded.next))
            threaded.arms[threaded.arm_count++] = arm;
    }
    *branch = threaded;
}

static struct machine *machine_copy(struct arena *arena, const struct machine *machine)
{
    struct machine *result = arena_copy(arena, machine, 1, sizeof *machine);
    result->nodes.items = arena_copy(arena, machine->nodes.items, (size_t)machine->nodes.count,
                                     sizeof *machine->nodes.items);
    result->nodes.capacity = result->nodes.count;
    result->frames.items = arena_copy(arena, machine->frames.items, (size_t)machine->frames.count,
                                      sizeof *machine->frames.items);
    result->frames.capacity = result->frames.count;
    return result;
}

/* Makes each reference to a node lead to `targets[node]`. */
static void references_move(struct arena *arena, struct machine *machine, const node_id *targets)
{
    for (node_id id = 0; id < machine->nodes.count; id++) {
        struct node *node = &machine->nodes.items[id];
        node->next = node->next < 0 ? node->next : targets[node->next];
        node->callee = node->callee < 0 ? node->callee : targets[node->callee];
        node->arms = arena_copy(arena, node->arms, (size_t)node->arm_count, sizeof *node->arms);
        for (int i = 0; i < node->arm_count; i++)
            if (node->arms[i].target >= 0)
                node->arms[i].target = targets[node->arms[i].target];
    }
    for (frame_id id = 0; id < machine->frames.count; id++)
        if (machine->frames.items[id].recovery >= 0)
            machine->frames.items[id].recovery = targets[machine->frames.items[id].recovery];
    machine->start = targets[machine->start];
    int_vector starts = machine->more_starts;
    machine->more_starts = (int_vector){0};
    for (int i = 0; i < starts.count; i++)
        VECTOR_PUSH(arena, &machine->more_starts, targets[starts.items[i]]);
}

const struct machine *machine_bypass(struct arena *arena, const struct machine *machine,
                                     const bool *is_skipped)
{
    const struct node *nodes = machine->nodes.items;
    node_id *targets = arena_ints(arena, machine->nodes.count, NO_NODE);
    for (node_id id = 0; id < machine->nodes.count; id++) {
        node_id end = id;
        while (targets[end] == NO_NODE && nodes[end].operation == OP_REDUCE &&
               is_skipped[nodes[end].rule])
            end = nodes[end].next;
        if (targets[end] == NO_NODE)
            targets[end] = end;
        for (node_id on = id; on != end; on = nodes[on].next)
            targets[on] = targets[end];
    }
    struct machine *result = machine_copy(arena, machine);
    references_move(arena, result, targets);
    return result;
}

struct site {
    int group;
    node_id node;
};

static int sites_compare(const void *left, const void *right)
{
    const struct site *one = left;
    const struct site *other = right;
    return one->group != other->group ? one->group - other->group : one->node - other->node;
}

const struct machine *machine_group_sites(struct arena *arena, const struct machine *machine)
{
    const struct node *nodes = machine->nodes.items;
    struct site *sites = ARENA_ARRAY(arena, struct site, machine->nodes.count);
    for (node_id id = 0; id < machine->nodes.count; id++) {
        sites[id].node = id;
        if (nodes[id].operation == OP_CALL)
            sites[id].group = nodes[nodes[id].callee].goal;
        else if (nodes[id].operation == OP_REDUCE)
            sites[id].group = machine->grammar->symbol_count + nodes[id].rule;
    }
    qsort(sites, (size_t)machine->nodes.count, sizeof *sites, sites_compare);

    struct machine *result = machine_copy(arena, machine);
    node_id *numbers = ARENA_ARRAY(arena, node_id, machine->nodes.count);
    for (node_id id = 0; id < machine->nodes.count; id++) {
        numbers[sites[id].node] = id;
        result->nodes.items[id] = nodes[sites[id].node];
    }
    references_move(arena, result, numbers);
    return result;
}

const struct machine *machine_thread(struct arena *arena, const struct machine *machine)
{
    struct machine *result = machine_copy(arena, machine);
    for (node_id id = 0; id < result->nodes.count; id++)
        if (result->nodes.items[id].operation == OP_BRANCH)
            branch_thread(arena, machine, &result->nodes.items[id]);
    return result;
}
