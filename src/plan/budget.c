/* C compilers are slow, so a large machine is compiled only in part, and the driver does the rest.
 * The part is chosen by a guess at how often each step runs: a random walk through the machine. */
#include "plan/layout.h"

#include "support/random.h"

#include <stdlib.h>

enum {
    /* Functions take a time in step with their size, as does bison's parser with the rules. */
    FUNCTION_STEPS = 3000,
    FUNCTION_STEPS_PER_RULE = 4,
    /* Sections are one function, and gcc's time for that grows faster than the square. */
    SECTION_STEPS = 1000,
    LOCATED_SECTION_STEPS = 800,
    WALK_LENGTH = 100000,
    /* Past this many open calls the walk starts again, as it may never come back. */
    WALK_DEPTH = 64
};

/* The token that the walk holds decides if the branch knows it; else one is drawn. */
static node_id branch_walk(const struct node *node, symbol_id *token, struct random *random)
{
    struct arm arm = node_arm(node, *token);
    if (*token == NO_SYMBOL || arm.target == NO_NODE) {
        bool falls = node->next != NO_NODE && random_below(random, 3) > 0;
        arm = falls || node->arm_count == 0 ? node_arm(node, NO_SYMBOL)
                                            : node->arms[random_below(random, node->arm_count)];
    }
    *token = arm.shifts ? NO_SYMBOL : arm.token;
    return arm.target;
}

/* By node: how often the walk comes there. */
static const int *visits_count(struct arena *arena, const struct machine *machine)
{
    int *visits = ARENA_ARRAY(arena, int, machine->nodes.count);
    node_id returns[WALK_DEPTH];
    int depth = 0;
    struct random random = {1};
    symbol_id token = NO_SYMBOL;
    node_id id = NO_NODE;
    for (int i = 0; i < WALK_LENGTH; i++) {
        if (id == NO_NODE || depth == WALK_DEPTH) {
            id = machine->start;
            depth = 0;
        }
        const struct node *node = &machine->nodes.items[id];
        visits[id]++;
        id = node->next;
        if (node->operation == OP_BRANCH) {
            id = branch_walk(node, &token, &random);
        } else if (node->operation == OP_CALL) {
            returns[depth++] = node->next;
            id = node->callee;
        } else if (node->operation == OP_RETURN && depth > 0) {
            id = returns[--depth];
            if (machine->nodes.items[id].operation == OP_EXIT)
                id = node_arm(&machine->nodes.items[id], node->exit).target;
        }
    }
    return visits;
}

struct candidate {
    int function;
    long worth; /* visits to each step, on average */
};

static int candidates_compare(const void *left, const void *right)
{
    const struct candidate *a = left;
    const struct candidate *b = right;
    if (a->worth == b->worth)
        return a->function - b->function;
    return a->worth < b->worth ? 1 : -1;
}

int budget_steps(const struct grammar *grammar, enum code_form form, bool is_located)
{
    if (form == CODE_FUNCTIONS)
        return FUNCTION_STEPS + FUNCTION_STEPS_PER_RULE * grammar->rule_count;
    return is_located ? LOCATED_SECTION_STEPS : SECTION_STEPS;
}

void compiled_choose(struct arena *arena, struct layout *layout, int budget)
{
    int count = layout->functions.count;
    int total = 0;
    for (int f = 0; f < count; f++)
        total += layout->functions.items[f].nodes.count;
    layout->is_whole = total <= budget;
    const int *visits = total > budget ? visits_count(arena, layout->machine) : NULL;

    struct candidate *candidates = ARENA_ARRAY(arena, struct candidate, count);
    for (int f = 0; f < count; f++) {
        const int_vector *nodes = &layout->functions.items[f].nodes;
        candidates[f].function = f;
        for (int n = 0; visits && n < nodes->count; n++)
            if (layout->machine->nodes.items[nodes->items[n]].operation != OP_RETURN)
                candidates[f].worth += visits[nodes->items[n]];
        candidates[f].worth /= nodes->count;
    }
    qsort(candidates, (size_t)count, sizeof *candidates, candidates_compare);
    for (int i = 0; i < count; i++) {
        struct function *function = &layout->functions.items[candidates[i].function];
        function->is_compiled = function->nodes.count <= budget;
        budget -= function->is_compiled ? function->nodes.count : 0;
    }
}
