/* What is left of the options after some tokens is again a list of options. Equal lists share
 * their step, so a decision is as small as its sets are. */
#include "topdown/decisions.h"

#include <stdlib.h>

/* An option goes on with a token. */
struct sequel {
    symbol_id token;
    int rank; /* of the option */
    struct decision_option rest;
};

typedef VECTOR(struct sequel) sequel_vector;

node_id decider_add(struct decider *decider, struct node node)
{
    decider->room--;
    VECTOR_PUSH(decider->arena, &decider->machine->nodes, node);
    return decider->machine->nodes.count - 1;
}

struct node decider_fall_back(struct decider *decider, struct node node)
{
    const struct grammar *grammar = decider->machine->grammar;
    if (!decider->has_fallbacks || decider->room < 0)
        return node;
    struct node listed = node;
    listed.next = NO_NODE;
    VECTOR(struct arm) arms = {0};
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        struct arm arm = node_arm(&listed, token);
        if (arm.target == NO_NODE && token_fallback(grammar, token) != NO_SYMBOL) {
            arm = node_arm(&listed, token_fallback(grammar, token));
            arm = (struct arm){token, arm.shifts, arm.target, true};
        }
        if (arm.target != NO_NODE)
            VECTOR_PUSH(decider->arena, &arms, arm);
    }
    decider->room -= arms.count - node.arm_count;
    node.arms = arms.items;
    node.arm_count = arms.count;
    return node;
}

static int sequels_compare(const void *left, const void *right)
{
    const struct sequel *one = left;
    const struct sequel *other = right;
    return one->token != other->token ? one->token - other->token : one->rank - other->rank;
}

static sequel_vector sequels_list(struct decider *decider, option_vector options)
{
    sequel_vector sequels = {0};
    for (int rank = 0; rank < options.count && decider->room >= 0; rank++) {
        struct phrase_node set = phrases_node(decider->store, options.items[rank].phrases);
        decider->room -= set.edge_count;
        for (int i = 0; i < set.edge_count; i++)
            VECTOR_PUSH(decider->arena, &sequels,
                        (struct sequel){set.edges[i].token,
                                        rank,
                                        {options.items[rank].target, set.edges[i].rest}});
    }
    if (sequels.count > 0)
        qsort(sequels.items, (size_t)sequels.count, sizeof *sequels.items, sequels_compare);
    return sequels;
}

static node_id peek_for(struct decider *decider, struct node model, option_vector options);

/* Gives the node an arm for each token that an option starts with. */
static struct node arms_build(struct decider *decider, struct node node, option_vector options)
{
    sequel_vector sequels = sequels_list(decider, options);
    struct node further = node;
    further.operation = OP_PEEK;
    further.distance++;
    node.arms = ARENA_ARRAY(decider->arena, struct arm, sequels.count);
    option_vector left = {0};
    for (int i = 0; i < sequels.count; i++) {
        symbol_id token = sequels.items[i].token;
        VECTOR_PUSH(decider->arena, &left, sequels.items[i].rest);
        if (i + 1 < sequels.count && sequels.items[i + 1].token == token)
            continue;
        if (token != SYMBOL_ERROR)
            node.arms[node.arm_count++] =
                (struct arm){.token = token, .target = peek_for(decider, further, left)};
        else if (node.operation == OP_PEEK)
            node.next = left.items[0].target;
        left.count = 0;
    }
    return decider_fall_back(decider, node);
}

static node_id peek_for(struct decider *decider, struct node model, option_vector options)
{
    if (options.count == 1)
        return options.items[0].target;
    const int parts[] = {
        model.goal, model.depth, model.frame, model.distance,
        intern_add(&decider->lists, options.items, (size_t)options.count * sizeof *options.items)};
    int key = intern_ints(&decider->peeks, parts, COUNT_OF(parts));
    if (key == decider->nodes.count) {
        VECTOR_PUSH(decider->arena, &decider->nodes, NO_NODE);
        model.next = options.items[0].target;
        node_id id = decider_add(decider, arms_build(decider, model, options));
        decider->nodes.items[key] = id;
    }
    return decider->nodes.items[key];
}

struct node decision_build(struct decider *decider, struct node model, option_vector options)
{
    model.operation = OP_BRANCH;
    return arms_build(decider, model, options);
}
