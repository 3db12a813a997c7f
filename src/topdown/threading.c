/* Jump threading: on a copy of the machine, edges are moved to where they are sure to end up. */
#include "topdown/threading.h"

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
    return result;
}

static node_id idle_pass(const struct machine *machine, const bool *is_idle, node_id id)
{
    while (id != NO_NODE && machine->nodes.items[id].operation == OP_REDUCE &&
           is_idle[machine->nodes.items[id].rule])
        id = machine->nodes.items[id].next;
    return id;
}

const struct machine *machine_bypass(struct arena *arena, const struct machine *machine,
                                     const bool *is_idle)
{
    struct machine *result = machine_copy(arena, machine);
    for (node_id id = 0; id < result->nodes.count; id++) {
        struct node *node = &result->nodes.items[id];
        node->next = idle_pass(machine, is_idle, node->next);
        node->arms = arena_copy(arena, node->arms, (size_t)node->arm_count, sizeof *node->arms);
        for (int i = 0; i < node->arm_count; i++)
            node->arms[i].target = idle_pass(machine, is_idle, node->arms[i].target);
    }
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
