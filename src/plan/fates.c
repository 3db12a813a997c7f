/* A token that no branch on the way lists goes where all such tokens go, so only the listed ones
 * are followed each for itself. */
#include "plan/fates.h"

#include <stdlib.h>

struct walker {
    struct arena *arena;
    const struct machine *machine;
    struct fates fates;
    int_vector calls;
    int_vector listed; /* by the branches that NO_SYMBOL has come to */
};

static int fate_find(struct walker *walker, node_id id, symbol_id token)
{
    const struct node *nodes = walker->machine->nodes.items;
    int exit = 0;
    walker->calls.count = 0;
    while (id != NO_NODE) {
        const struct node *node = &nodes[id];
        id = node->next;
        if (node->operation == OP_BRANCH) {
            for (int i = 0; token == NO_SYMBOL && i < node->arm_count; i++)
                VECTOR_PUSH(walker->arena, &walker->listed, node->arms[i].token);
            struct arm arm = node_arm(node, token);
            if (arm.shifts)
                return FATE_TAKES;
            id = arm.target;
        } else if (node->operation == OP_CALL) {
            VECTOR_PUSH(walker->arena, &walker->calls, node->next);
            id = node->callee;
        } else if (node->operation == OP_RETURN) {
            exit = node->exit;
            if (walker->calls.count == 0)
                return FATE_RETURNS + exit;
            id = walker->calls.items[--walker->calls.count];
        } else if (node->operation == OP_EXIT) {
            id = node_arm(node, exit).target;
        } else if (node->operation == OP_GUARD) {
            id = node->arms[0].target;
        }
    }
    return FATE_FAILS;
}

struct rank {
    symbol_id token;
    int count;
};

static int ranks_compare(const void *left, const void *right)
{
    const struct rank *one = left;
    const struct rank *other = right;
    return one->count != other->count ? other->count - one->count : one->token - other->token;
}

static int_vector bits_assign(struct arena *arena, const struct machine *machine)
{
    int count = machine->grammar->token_count;
    struct rank *ranks = ARENA_ARRAY(arena, struct rank, count);
    bool *follows_call = ARENA_ARRAY(arena, bool, machine->nodes.count);
    for (symbol_id token = 0; token < count; token++)
        ranks[token].token = token;
    for (node_id id = 0; id < machine->nodes.count; id++)
        if (machine->nodes.items[id].operation == OP_CALL)
            follows_call[machine->nodes.items[id].next] = true;
    for (node_id id = 0; id < machine->nodes.count; id++) {
        const struct node *node = &machine->nodes.items[id];
        for (int i = 0; follows_call[id] && node->operation == OP_BRANCH && i < node->arm_count;
             i++)
            ranks[node->arms[i].token].count++;
    }
    qsort(ranks, (size_t)count, sizeof *ranks, ranks_compare);

    /* Special codes pass for the error token or the undefined one, and are to miss every mask. */
    int_vector bits = {.items = ARENA_ARRAY(arena, int, MASK_SIZE *count),
                       .count = MASK_SIZE * count};
    for (int i = 0, bit = 0; i < count && bit < MASK_SIZE * MASK_HALF_BITS; i++) {
        if (ranks[i].token == SYMBOL_ERROR || ranks[i].token == SYMBOL_UNDEFINED)
            continue;
        bits.items[MASK_SIZE * ranks[i].token + bit / MASK_HALF_BITS] = 1 << bit % MASK_HALF_BITS;
        bit++;
    }
    return bits;
}

/* Puts the tokens in the mask for their fate, and takes them out of the other. */
static void masks_set(int *masks, const int *tokens, int fate)
{
    for (int i = 0; i < 2 * MASK_SIZE; i++) {
        masks[i] &= ~tokens[i % MASK_SIZE];
        if (fate == (i < MASK_SIZE ? FATE_TAKES : FATE_RETURNS))
            masks[i] |= tokens[i % MASK_SIZE];
    }
}

static void step_add(struct walker *walker, struct packer *packer, node_id id)
{
    static const int all[MASK_SIZE] = {INT32_MAX, INT32_MAX};
    struct fates *fates = &walker->fates;
    int masks[2 * MASK_SIZE] = {0};
    walker->listed.count = 0;
    int otherwise = fate_find(walker, id, NO_SYMBOL);
    masks_set(masks, all, otherwise);
    const int *tokens = walker->listed.items;
    ints_sort(walker->listed.items, walker->listed.count);
    for (int i = 0; i < walker->listed.count; i++) {
        int fate =
            i > 0 && tokens[i] == tokens[i - 1] ? otherwise : fate_find(walker, id, tokens[i]);
        if (fate == otherwise)
            continue;
        packer_add(packer, tokens[i], fate);
        masks_set(masks, &fates->bits.items[MASK_SIZE * (size_t)tokens[i]], fate);
    }
    VECTOR_PUSH(walker->arena, &fates->rows,
                packer_end_row(packer, walker->machine->grammar->token_count));
    VECTOR_PUSH(walker->arena, &fates->rows, otherwise);
    for (int i = 0; i < COUNT_OF(masks); i++)
        VECTOR_PUSH(walker->arena, &fates->masks, masks[i]);
}

struct fates fates_find(struct packer *packer, const struct machine *machine)
{
    struct walker walker = {.arena = packer->rows.arena, .machine = machine};
    walker.fates.bits = bits_assign(walker.arena, machine);
    /* Step 0 is none, and no token gets anywhere from there. */
    for (node_id id = NO_NODE; id < machine->nodes.count; id++)
        step_add(&walker, packer, id);
    return walker.fates;
}
