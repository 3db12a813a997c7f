/* Runs the top-down machine, as the runtime's driver does. One stack holds both the symbols that
 * have been found and, beneath each call's own, the nonterminal that it is after. An island
 * is after none, and its slot stays on top of a nonterminal that reaches beneath it. */
#include "workbench/run/runner.h"

/* Puts the goal beneath the symbols that the callee takes over. */
static int goal_insert(struct run *run, int stack, int depth, struct slot goal)
{
    if (depth == 0) {
        goal.below = stack;
        return runner_push(run, goal);
    }
    struct slot top = run->slots.items[stack];
    top.below = goal_insert(run, top.below, depth - 1, goal);
    return runner_push(run, top);
}

static void call_enter(struct run *run, const struct machine *machine, const struct node *call,
                       struct configuration *at)
{
    const struct node *callee = &machine->nodes.items[call->callee];
    at->node = call->callee;
    if (node_calls_island(machine, call)) {
        at->stack = runner_push(run, (struct slot){SLOT_ISLAND, NO_SYMBOL, at->stack, call->next});
        return;
    }
    int base = runner_pop(run, at->stack, callee->depth);
    /* A routine may leave the start of its own goal to another, which is no news to a reader. */
    bool is_same = base != NO_SLOT && run->slots.items[base].kind != SLOT_SYMBOL &&
                   run->slots.items[base].symbol == callee->goal;
    if (!is_same)
        runner_record(run, at,
                      (struct step){.kind = STEP_PREDICT, .symbol = callee->goal, .rule = NO_RULE});
    struct slot goal = {is_same ? SLOT_SAME_GOAL : SLOT_GOAL, callee->goal, NO_SLOT, call->next};
    at->stack = goal_insert(run, at->stack, callee->depth, goal);
}

static void call_leave(struct run *run, struct configuration *at)
{
    struct slot found = run->slots.items[at->stack];
    struct slot goal = run->slots.items[found.below];
    found.below = goal.below;
    at->stack = runner_push(run, found);
    at->node = goal.detail;
}

static void island_leave(const struct run *run, const struct machine *machine, int exit,
                         struct configuration *at)
{
    struct slot island = run->slots.items[at->stack];
    at->stack = island.below;
    at->node = node_arm(&machine->nodes.items[island.detail], exit).target;
}

/* Puts the nonterminal in place of the top `count` symbols, and beneath the islands among them. */
static int symbols_replace(struct run *run, int stack, int count, symbol_id nonterminal)
{
    for (; count > 0 && run->slots.items[stack].kind != SLOT_ISLAND; count--)
        stack = run->slots.items[stack].below;
    if (count == 0)
        return runner_push(run, (struct slot){SLOT_SYMBOL, nonterminal, stack, 0});
    struct slot island = run->slots.items[stack];
    island.below = symbols_replace(run, island.below, count, nonterminal);
    return runner_push(run, island);
}

static void rule_finish(struct run *run, const struct node *node, struct configuration *at)
{
    const struct rule *rule = &run->grammar->rules[node->rule];
    runner_record(run, at, (struct step){.kind = STEP_FINISH, .rule = node->rule});
    at->stack = symbols_replace(run, at->stack, rule->length, rule->lhs);
    at->node = node->next;
}

static enum move branch_take(struct run *run, const struct machine *machine,
                             struct configuration *at, symbol_id token)
{
    struct arm arm = node_arm(&machine->nodes.items[at->node], token);
    if (arm.target == NO_NODE)
        return MOVE_REJECT;
    at->node = arm.target;
    at->has_fallen_back |= arm.falls_back;
    if (!arm.shifts || machine->nodes.items[arm.target].operation == OP_ACCEPT)
        return MOVE_ON;
    runner_record(run, at, (struct step){.kind = STEP_MATCH, .symbol = token});
    at->stack = runner_push(run, (struct slot){SLOT_SYMBOL, token, at->stack, 0});
    return MOVE_CONSUMED;
}

static enum move machine_step(struct run *run, const void *parser, struct configuration *at,
                              symbol_id token)
{
    const struct machine *machine = parser;
    const struct node *node = &machine->nodes.items[at->node];
    switch (node->operation) {
    case OP_BRANCH:
        return branch_take(run, machine, at, token);
    case OP_PEEK:
        at->node = node_arm(node, run_token(run, at->position + node->distance)).target;
        /* Only a probe has another token than the input's, and several rules can take that. */
        return token == run_token(run, at->position) ? MOVE_ON : MOVE_CONSUMED;
    case OP_GUARD:
        at->has_guessed = at->failed == 0;
        at->node = at->has_guessed ? node->arms[0].target : node->next;
        return MOVE_ON;
    case OP_REDUCE:
        rule_finish(run, node, at);
        return MOVE_ON;
    case OP_CALL:
        call_enter(run, machine, node, at);
        return MOVE_ON;
    case OP_RETURN:
        if (node->exit > 0)
            island_leave(run, machine, node->exit, at);
        else
            call_leave(run, at);
        return MOVE_ON;
    case OP_ACCEPT:
        return MOVE_ACCEPT;
    default:
        return MOVE_REJECT;
    }
}

void run_machine(struct run *run, const struct machine *machine)
{
    struct configuration start = {.stack = NO_SLOT, .node = machine_start(machine, run->start)};
    struct configuration settled = runner_drive(run, machine_step, machine, start);
    if (run->outcome == OUTCOME_REJECTED)
        runner_probe(run, machine_step, machine, settled);
}
