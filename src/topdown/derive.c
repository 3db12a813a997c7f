/* Runs the LR parser on stacks rather than on input: each stack that a routine can have becomes a
 * step of the machine. Wherever a nonterminal is certain, the step is a call, which keeps the
 * stacks short. If they grow all the same, the grammar is not top-down: the state that
 * repeats may then head an island, whose call starts the stack afresh as in recursive ascent.
 *
 * With `sum: sum '+' term | term`, and each state shown by its symbol, the routine of `sum` has:
 *
 *     (base)          `term` is certain, so call it
 *     term            reduce
 *     sum             branch: `+` extends the goal, and any other token is the caller's
 *     sum '+'         call `term`
 *     sum '+' term    reduce; that leaves `sum`, a stack that has a step already, so this is a loop
 *
 * Put end to end, the stacks of the calls in progress are always the LR parser's, and each step is
 * its next action or only moves the cut. docs/derivation.md has the whole argument. */
#include "topdown/derive.h"

#include "grammar/markers.h"
#include "topdown/stacks.h"

enum {
    /* A stack with one state this often on it is taken to grow without end. */
    REPEAT_LIMIT = 4,
    /* The work allowed: a fixed sum, and so much for each state and action of the table. A step
     * costs more than an arm, roughly as they take memory and time. */
    WORK_ALLOWANCE = 2000000,
    WORK_PER_STATE = 120,
    WORK_PER_ACTION = 40,
    WORK_LIMIT = 20000000,
    WORK_OF_STEP = 20,
    WORK_OF_STACK = 6,
    SYMBOLS_PER_WORK = 8,
    /* Where there are too many stacks, a state this far up one heads an island. */
    CUT_DEPTH = 4
};

enum place_kind {
    PLACE_TOP,      /* the stack has just got its top state */
    PLACE_RETURNED, /* the same, by a callee that has taken all that extends its goal */
    PLACE_ROUND,    /* a round routine has just been handed its goal */
    PLACE_REDUCE,   /* `detail` is the rule */
    PLACE_CALL,     /* `detail` is the routine, which starts on the top state */
    PLACE_RETURN,   /* `detail` is an island's exit, or 0 */
    PLACE_EXIT,     /* the island on the top state has returned */
    PLACE_GUARD,    /* `detail` is the number of a question */
    PLACE_UNGUARDED /* none has held; `detail` is the state to shift to, or NO_STATE */
};

struct place {
    enum place_kind kind;
    stack_id stack;
    int detail;
};

struct question {
    rule_id marker;
    node_id otherwise; /* if its guards do not hold */
};

struct deriver {
    struct arena *arena;
    const struct action_table *table;
    struct derive_options options;
    struct openings *openings;
    struct stacks stacks;
    struct machine machine;
    struct intern places; /* by node */
    struct intern questions;
    int_vector same_as;  /* by node: the node that it merely goes on to, or NO_NODE */
    int_vector frame_of; /* by stack */
    int_vector pending;
    long work_left; /* but for the steps, stacks and symbols, which keep their own counts */
    stack_id overgrown;

    enum cuts cuts;
    bool *heads_island; /* by state; null under CUTS_NONE */
    bool has_new_island;
};

static struct stack stack_at(const struct deriver *deriver, stack_id id)
{
    return deriver->stacks.all.items[id];
}

static struct routine routine_at(const struct deriver *deriver, routine_id id)
{
    return deriver->stacks.routines.all.items[id];
}

static const struct state *state_at(const struct deriver *deriver, stack_id id)
{
    return &deriver->table->automaton->states.items[stack_at(deriver, id).top];
}

static bool work_is_spent(const struct deriver *deriver)
{
    return deriver->cuts != CUTS_EVERYWHERE &&
           deriver->work_left < (long)WORK_OF_STEP * deriver->machine.nodes.count +
                                    (long)WORK_OF_STACK * deriver->stacks.all.count +
                                    deriver->stacks.routines.work / SYMBOLS_PER_WORK;
}

static node_id node_for(struct deriver *deriver, enum place_kind kind, stack_id stack, int detail)
{
    const int key[] = {(int)kind, stack, detail};
    node_id id = intern_ints(&deriver->places, key, COUNT_OF(key));
    if (id == deriver->machine.nodes.count) {
        VECTOR_PUSH(deriver->arena, &deriver->machine.nodes, (struct node){0});
        VECTOR_PUSH(deriver->arena, &deriver->same_as, NO_NODE);
        VECTOR_PUSH(deriver->arena, &deriver->pending, id);
    }
    return id;
}

static node_id node_at_top(struct deriver *deriver, stack_id stack)
{
    return node_for(deriver, PLACE_TOP, stack, 0);
}

static node_id recovery_for(struct deriver *deriver, stack_id id)
{
    struct stack stack = stack_at(deriver, id);
    struct routine routine = routine_at(deriver, stack.routine);
    struct action action = row_action(&deriver->table->rows[stack.top], SYMBOL_ERROR);
    if (action.kind != ACTION_SHIFT)
        return NO_NODE;
    if (stack_holds_goal(&deriver->stacks, id) &&
        (routine.extent == EXTENT_SEED ||
         !action_extends(&deriver->stacks.routines, routine.base, routine.goal, action)))
        return RECOVERY_BY_CALLER;
    return node_at_top(deriver, stack_push(&deriver->stacks, id, SYMBOL_ERROR));
}

/* The frame of the stack's top. A base belongs to the caller, except the very first. */
static frame_id frame_for(struct deriver *deriver, stack_id id)
{
    if (!deriver->options.frame_symbols || id == NO_STACK ||
        (stack_at(deriver, id).depth == 0 && stack_at(deriver, id).routine != ROUTINE_MAIN))
        return NO_FRAME;
    while (deriver->frame_of.count <= id)
        VECTOR_PUSH(deriver->arena, &deriver->frame_of, NO_FRAME);
    if (deriver->frame_of.items[id] == NO_FRAME) {
        symbol_id symbol = state_at(deriver, id)->symbol;
        enum marker marker =
            symbol == NO_SYMBOL ? MARKER_NONE : deriver->machine.marked->symbols[symbol].marker;
        /* The marker of a start symbol is the bottom of the stack. */
        stack_id below = marker == MARKER_START ? NO_STACK : stack_at(deriver, id).below;
        struct frame frame = {
            .symbol = symbol == NO_SYMBOL ? SYMBOL_END : deriver->options.frame_symbols[symbol],
            .parent = frame_for(deriver, below),
            .recovery = recovery_for(deriver, id),
            .is_guard = marker == MARKER_GUARD,
        };
        if (deriver->options.goal_marks && stack_holds_goal(&deriver->stacks, id))
            frame.symbol = deriver->options.goal_marks[symbol];
        else if (deriver->options.state_marks)
            frame.symbol = deriver->options.state_marks[stack_at(deriver, id).top];
        deriver->frame_of.items[id] = deriver->machine.frames.count;
        VECTOR_PUSH(deriver->arena, &deriver->machine.frames, frame);
    }
    return deriver->frame_of.items[id];
}

static struct node node_new(struct deriver *deriver, enum operation operation, stack_id id)
{
    const struct automaton *automaton = deriver->table->automaton;
    struct stack stack = stack_at(deriver, id);
    struct routine routine = routine_at(deriver, stack.routine);
    /* An island goes by the first of the rules that it may finish. */
    rule_id first = routine.extent == EXTENT_ISLAND
                        ? automaton->items[automaton->states.items[routine.base].kernel[0]].rule
                        : NO_RULE;
    return (struct node){.operation = operation,
                         .depth = stack.values,
                         .goal =
                             first == NO_RULE ? routine.goal : automaton->grammar->rules[first].lhs,
                         .frame = frame_for(deriver, id),
                         .next = NO_NODE,
                         .rule = NO_RULE,
                         .callee = NO_NODE};
}

/* A call of the routine on top of `base`, which is `stack` or lies below it. */
static struct node call_new(struct deriver *deriver, stack_id stack, stack_id base,
                            routine_id callee)
{
    struct stacks *stacks = &deriver->stacks;
    struct routine routine = routine_at(deriver, callee);
    struct node node = node_new(deriver, OP_CALL, base);
    node.depth = stack_at(deriver, stack).values;
    node.callee = node_for(deriver, routine.extent == EXTENT_ROUND ? PLACE_ROUND : PLACE_TOP,
                           stack_hand_over(stacks, stack, base, callee), 0);
    node.next = node_for(deriver, routine.extent == EXTENT_WHOLE ? PLACE_RETURNED : PLACE_TOP,
                         stack_push(stacks, base, routine.goal), 0);
    return node;
}

/* Where the parser is when the nonterminal has replaced the top `count` values. */
static node_id node_after(struct deriver *deriver, stack_id id, symbol_id found, int count)
{
    struct stack stack = stack_at(deriver, id);
    if (count <= stack.depth)
        return node_at_top(deriver, stack_replace(&deriver->stacks, id, count, found));
    int exit = island_exit(&deriver->stacks.routines, routine_at(deriver, stack.routine).base,
                           found, count - stack.depth);
    return node_for(deriver, PLACE_RETURN, stack_of_routine(&deriver->stacks, stack.routine), exit);
}

static struct node island_call_new(struct deriver *deriver, stack_id id)
{
    routine_id island = routine_of_island(&deriver->stacks.routines, stack_at(deriver, id).top);
    struct node node = node_new(deriver, OP_CALL, id);
    node.callee = node_at_top(deriver, stack_of_routine(&deriver->stacks, island));
    node.next = node_for(deriver, PLACE_EXIT, id, 0);
    deriver->machine.has_islands = true;
    return node;
}

static struct node exit_step_new(struct deriver *deriver, stack_id id)
{
    const struct automaton *automaton = deriver->table->automaton;
    const struct state *state = state_at(deriver, id);
    struct node node = node_new(deriver, OP_EXIT, id);
    node.arms = ARENA_ARRAY(deriver->arena, struct arm, state->kernel_count);
    deriver->work_left -= state->kernel_count;
    for (int i = 0; i < state->kernel_count; i++) {
        const struct item *item = &automaton->items[state->kernel[i]];
        symbol_id found = automaton->grammar->rules[item->rule].lhs;
        if (!item->accepts && island_exit(&deriver->stacks.routines, stack_at(deriver, id).top,
                                          found, item->dot) == i + 1)
            node.arms[node.arm_count++] =
                (struct arm){.token = i + 1, .target = node_after(deriver, id, found, item->dot)};
    }
    if (node.arm_count > 0)
        node.next = node.arms[--node.arm_count].target;
    return node;
}

static struct arm shift_arm(struct deriver *deriver, stack_id id, struct action shift)
{
    symbol_id symbol = shift_symbol(deriver->table->automaton, shift);
    return (struct arm){shift.token, true,
                        node_at_top(deriver, stack_push(&deriver->stacks, id, symbol)),
                        symbol != shift.token};
}

/* The first of a chain of steps, which tokens with the same guards and the same last resort share.
 */
static node_id node_of_guards(struct deriver *deriver, stack_id id, const struct guarded *guarded)
{
    struct action last = guarded->otherwise;
    node_id next = last.kind == ACTION_REDUCE
                       ? node_for(deriver, PLACE_REDUCE, id, last.target)
                       : node_for(deriver, PLACE_UNGUARDED, id,
                                  last.kind == ACTION_SHIFT ? last.target : NO_STATE);
    deriver->work_left -= guarded->guards.count;
    for (int i = guarded->guards.count - 1; i >= 0; i--) {
        const struct question question = {guarded->guards.items[i], next};
        next = node_for(deriver, PLACE_GUARD, id,
                        intern_add(&deriver->questions, &question, sizeof question));
    }
    return next;
}

/* A callee would start by asking the guards again. So their verdict leads to no call at once, but
 * only to one that takes over what has been begun. */
static struct node guard_step_new(struct deriver *deriver, struct place place)
{
    const struct question *question = deriver->questions.keys.items[place.detail].bytes;
    struct node node = node_new(deriver, OP_GUARD, place.stack);
    node.rule = question->marker;
    symbol_id marker = deriver->machine.marked->rules[node.rule].lhs;
    node.arms = ARENA_NEW(deriver->arena, struct arm);
    node.arms[node.arm_count++].target =
        node_at_top(deriver, stack_push(&deriver->stacks, place.stack, marker));
    node.next = question->otherwise;
    return node;
}

/* With no shift it only finds the error, for which it has a token to name and to drop. */
static struct node unguarded_branch_new(struct deriver *deriver, struct place place)
{
    const struct row *row = &deriver->table->rows[stack_at(deriver, place.stack).top];
    struct node node = node_new(deriver, OP_BRANCH, place.stack);
    VECTOR(struct arm) arms = {0};
    deriver->work_left -= row->guarded.count;
    for (int i = 0; i < row->guarded.count; i++) {
        struct action action = row->guarded.items[i].otherwise;
        if (action.kind == ACTION_SHIFT && action.target == place.detail)
            VECTOR_PUSH(deriver->arena, &arms, shift_arm(deriver, place.stack, action));
    }
    node.arms = arms.items;
    node.arm_count = arms.count;
    return node;
}

/* Where an action of the top state leads, when it is this routine that must do it. */
static struct arm arm_for(struct deriver *deriver, stack_id id, struct action action)
{
    struct routines *routines = &deriver->stacks.routines;
    struct stack stack = stack_at(deriver, id);
    struct arm arm = {.token = action.token, .target = NO_NODE};
    const struct guarded *guarded = row_guarded(&deriver->table->rows[stack.top], action.token);
    struct routine own = routine_at(deriver, stack.routine);
    symbol_id callee = NO_SYMBOL;
    if (deriver->cuts != CUTS_EVERYWHERE)
        callee = callee_choose(routines, stack.routine, stack.top, stack.depth == 0,
                               corner_of_action(routines->corners, stack.top, action));
    if (own.has_rounds && stack_holds_goal(&deriver->stacks, id) && action.kind == ACTION_SHIFT &&
        shift_symbol(deriver->table->automaton, action) == action.token &&
        shift_starts_round(routines, own.goal, action.target)) {
        routine_id round = routine_for(routines, own.base, own.goal, EXTENT_ROUND);
        arm.target = node_for(deriver, PLACE_CALL, id, round);
    } else if (callee != NO_SYMBOL) {
        routine_id routine = routine_for(routines, stack.top, callee, EXTENT_WHOLE);
        arm.target = node_for(deriver, PLACE_CALL, id, routine);
    } else if (guarded) {
        arm.target = node_of_guards(deriver, id, guarded);
    } else if (action.kind == ACTION_SHIFT) {
        arm = shift_arm(deriver, id, action);
    } else if (action.kind == ACTION_REDUCE) {
        arm.target = node_for(deriver, PLACE_REDUCE, id, action.target);
    }
    return arm;
}

enum duty {
    DUTY_OWN,
    DUTY_CALLER, /* the routine returns */
    DUTY_NONE    /* the callee has already dealt with the token */
};

static enum duty action_duty(struct deriver *deriver, struct place place, struct action action)
{
    struct routines *routines = &deriver->stacks.routines;
    struct stack stack = stack_at(deriver, place.stack);
    struct routine routine = routine_at(deriver, stack.routine);
    if (stack_holds_goal(&deriver->stacks, place.stack))
        return action_extends(routines, routine.base, routine.goal, action) ? DUTY_OWN
                                                                            : DUTY_CALLER;
    if (place.kind == PLACE_RETURNED &&
        action_extends(routines, stack_at(deriver, stack.below).top,
                       state_at(deriver, place.stack)->symbol, action))
        return DUTY_NONE;
    return DUTY_OWN;
}

static struct choice choice_at(struct deriver *deriver, stack_id id)
{
    struct stack stack = stack_at(deriver, id);
    if (stack.depth == 0 && routine_has_goal(&deriver->stacks.routines, stack.routine))
        return routine_first_choice(&deriver->stacks.routines, stack.routine);
    const struct row *row = &deriver->table->rows[stack.top];
    return (struct choice){{row->actions, row->action_count}, row_action(row, NO_SYMBOL)};
}

static struct node branch_new(struct deriver *deriver, struct place place)
{
    struct choice choice = choice_at(deriver, place.stack);
    struct node node = node_new(deriver, OP_BRANCH, place.stack);
    node.arms = ARENA_ARRAY(deriver->arena, struct arm, choice.actions.count);
    deriver->work_left -= choice.actions.count;
    /* The default comes first, so that arms that agree with it can be left out. */
    for (int i = -1; i < choice.actions.count && !work_is_spent(deriver); i++) {
        struct action action = i < 0 ? choice.otherwise : choice.actions.items[i];
        enum duty duty =
            action.token == SYMBOL_ERROR ? DUTY_NONE : action_duty(deriver, place, action);
        if (duty == DUTY_NONE)
            continue;
        struct arm arm = {.token = action.token, .target = NO_NODE};
        if (duty == DUTY_OWN)
            arm = arm_for(deriver, place.stack, action);
        else
            arm.target = node_for(deriver, PLACE_RETURN, place.stack, 0);
        if (i < 0)
            node.next = arm.target;
        else if (arm.shifts || arm.target != node.next)
            node.arms[node.arm_count++] = arm;
    }
    return node;
}

/* The caller has seen that the token is an operator which it may take. */
static struct node round_branch_new(struct deriver *deriver, stack_id id)
{
    const struct state *state = state_at(deriver, id);
    struct node node = node_new(deriver, OP_BRANCH, id);
    node.arms = ARENA_ARRAY(deriver->arena, struct arm, state->shift_count);
    deriver->work_left -= state->shift_count;
    for (int i = 0; i < state->shift_count; i++) {
        struct transition shift = state->transitions[i];
        if (shift_starts_round(&deriver->stacks.routines, state->symbol, shift.target))
            node.arms[node.arm_count++] =
                shift_arm(deriver, id, (struct action){shift.symbol, ACTION_SHIFT, shift.target});
    }
    return node;
}

static struct place place_of(const struct deriver *deriver, node_id id)
{
    const int *key = deriver->places.keys.items[id].bytes;
    return (struct place){(enum place_kind)key[0], key[1], key[2]};
}

/* Where an unlisted token is an error, a callee would say so too. So the call that most tokens lead
 * to needs no arms, and the token is not told apart twice. */
static void branch_leave_to_callee(const struct deriver *deriver, struct node *node)
{
    /* A vote that finds the majority if there is one; without one, little is gained anyway. */
    int lead = 0;
    for (int i = 0; i < node->arm_count; i++) {
        struct arm arm = node->arms[i];
        if (arm.shifts || arm.target == NO_NODE || place_of(deriver, arm.target).kind != PLACE_CALL)
            continue;
        if (lead == 0)
            node->next = arm.target;
        lead += arm.target == node->next ? 1 : -1;
    }
    int kept = 0;
    for (int i = 0; i < node->arm_count; i++)
        if (node->arms[i].shifts || node->arms[i].target != node->next)
            node->arms[kept++] = node->arms[i];
    node->arm_count = kept;
}

/* The node that can stand for the branch, which then need not look at the token; or NO_NODE. */
static node_id branch_shortcut(struct deriver *deriver, struct place place, const struct node *node)
{
    struct stack stack = stack_at(deriver, place.stack);
    if (!row_reads(&deriver->table->rows[stack.top]))
        return node->next;
    if (node->arm_count > 0 || node->next == NO_NODE)
        return NO_NODE;
    bool is_held = false;
    if (place.kind == PLACE_RETURNED) {
        routine_id callee =
            routine_for(&deriver->stacks.routines, stack_at(deriver, stack.below).top,
                        state_at(deriver, place.stack)->symbol, EXTENT_WHOLE);
        is_held = routine_at(deriver, callee).loops;
    }
    return is_held || place_of(deriver, node->next).kind == PLACE_CALL ? node->next : NO_NODE;
}

static bool state_only_pops(const struct deriver *deriver, state_id state)
{
    const struct row *row = &deriver->table->rows[state];
    return !row_reads(row) && row->default_rule != NO_RULE &&
           deriver->machine.marked->rules[row->default_rule].length > 0;
}

/* A call that takes over values already on the stack, if one is due. */
static struct call_site late_call_find(struct deriver *deriver, stack_id id)
{
    struct routines *routines = &deriver->stacks.routines;
    struct stack stack = stack_at(deriver, id);
    const struct grammar *grammar = deriver->machine.marked;
    if (deriver->cuts == CUTS_EVERYWHERE)
        return (struct call_site){NO_STACK, NO_SYMBOL};
    struct call_site site = stack_begun_call(&deriver->stacks, id);
    if (site.goal != NO_SYMBOL)
        return state_only_pops(deriver, stack.top) ? (struct call_site){NO_STACK, NO_SYMBOL} : site;
    /* A left-recursive nonterminal that was found here has its loop in its own routine. */
    symbol_id symbol = state_at(deriver, id)->symbol;
    if (stack.depth == 0 || symbol_is_token(grammar, symbol))
        return site;
    state_id base = stack_at(deriver, stack.below).top;
    if (callee_choose(routines, stack.routine, base, stack.depth == 1, symbol) == symbol &&
        routine_at(deriver, routine_for(routines, base, symbol, EXTENT_WHOLE)).loops)
        return (struct call_site){stack.below, symbol};
    return site;
}

/* How often the top state is the base, or the state after the goal. Those are the caller's, and to
 * meet one again, as with `-` in the operand of `-`, is no sign that the stack grows. */
static int repeats_of_caller(const struct deriver *deriver, stack_id id)
{
    state_id top = stack_at(deriver, id).top;
    while (stack_at(deriver, id).depth > 1)
        id = stack_at(deriver, id).below;
    struct stack first = stack_at(deriver, id);
    return (stack_at(deriver, first.below).top == top) +
           (first.top == top && stack_holds_goal(&deriver->stacks, id));
}

/* Whether the top state is left to an island. The state after a goal stands for several. */
static bool island_is_due(struct deriver *deriver, stack_id id, int repeats)
{
    struct stack stack = stack_at(deriver, id);
    if (deriver->cuts == CUTS_NONE || stack.depth == 0 || stack_holds_goal(&deriver->stacks, id) ||
        deriver->machine.marked->symbols[state_at(deriver, id)->symbol].marker == MARKER_START)
        return false;
    if (deriver->cuts == CUTS_EVERYWHERE)
        return !state_only_pops(deriver, stack.top);
    if (!row_reads(&deriver->table->rows[stack.top]))
        return false;
    if (!deriver->heads_island[stack.top] &&
        (repeats > 1 || (deriver->cuts == CUTS_DEEP && stack.depth >= CUT_DEPTH)))
        deriver->heads_island[stack.top] = deriver->has_new_island = true;
    return deriver->heads_island[stack.top];
}

static struct node top_step_new(struct deriver *deriver, node_id id, struct place place)
{
    struct routines *routines = &deriver->stacks.routines;
    struct stack stack = stack_at(deriver, place.stack);
    struct routine routine = routine_at(deriver, stack.routine);
    const struct row *row = &deriver->table->rows[stack.top];

    int repeats = stack_repeats(&deriver->stacks, place.stack);
    if (repeats > 1 && deriver->cuts != CUTS_NONE)
        repeats -= repeats_of_caller(deriver, place.stack);
    if (repeats >= REPEAT_LIMIT)
        deriver->overgrown = place.stack;
    if (state_accepts(state_at(deriver, place.stack)))
        return node_new(deriver, OP_ACCEPT, place.stack);
    if (stack.depth == 0 && routine.splits)
        return call_new(deriver, place.stack, place.stack,
                        routine_for(routines, routine.base, routine.goal, EXTENT_SEED));
    if (stack_holds_goal(&deriver->stacks, place.stack) && !routine.loops)
        return node_new(deriver, OP_RETURN, place.stack);
    if (place.kind == PLACE_TOP) {
        struct call_site site = late_call_find(deriver, place.stack);
        if (site.goal != NO_SYMBOL)
            return call_new(
                deriver, place.stack, site.base,
                routine_for(routines, stack_at(deriver, site.base).top, site.goal, EXTENT_WHOLE));
    }
    if (island_is_due(deriver, place.stack, repeats))
        return island_call_new(deriver, place.stack);
    if (!row_reads(row) && row->default_rule == NO_RULE)
        return node_new(deriver, OP_FAIL, place.stack);

    struct node node = branch_new(deriver, place);
    if (node.next == NO_NODE)
        branch_leave_to_callee(deriver, &node);
    node_id shortcut = branch_shortcut(deriver, place, &node);
    deriver->same_as.items[id] = shortcut;
    return node;
}

static void node_fill(struct deriver *deriver, node_id id)
{
    struct place place = place_of(deriver, id);
    struct node node;
    if (place.kind == PLACE_REDUCE) {
        node = node_new(deriver, OP_REDUCE, place.stack);
        node.rule = place.detail;
        const struct rule *rule = &deriver->machine.marked->rules[node.rule];
        node.next = node_after(deriver, place.stack, rule->lhs, rule->length);
        if (deriver->options.is_skipped[node.rule])
            deriver->same_as.items[id] = node.next;
    } else if (place.kind == PLACE_CALL) {
        bool is_round = routine_at(deriver, place.detail).extent == EXTENT_ROUND;
        node =
            call_new(deriver, place.stack,
                     is_round ? stack_at(deriver, place.stack).below : place.stack, place.detail);
    } else if (place.kind == PLACE_ROUND) {
        node = round_branch_new(deriver, place.stack);
    } else if (place.kind == PLACE_RETURN) {
        node = node_new(deriver, OP_RETURN, place.stack);
        node.exit = place.detail;
    } else if (place.kind == PLACE_EXIT) {
        node = exit_step_new(deriver, place.stack);
    } else if (place.kind == PLACE_GUARD) {
        node = guard_step_new(deriver, place);
    } else if (place.kind == PLACE_UNGUARDED) {
        node = unguarded_branch_new(deriver, place);
    } else {
        node = top_step_new(deriver, id, place);
    }
    deriver->machine.nodes.items[id] = node;
    if (work_is_spent(deriver) && deriver->overgrown == NO_STACK)
        deriver->overgrown = place.stack;
}

/* Shortens the path as it goes, since many steps may lead into one long chain of unit rules. */
static node_id node_resolve(struct deriver *deriver, node_id id)
{
    node_id *same_as = deriver->same_as.items;
    for (; id >= 0 && same_as[id] != NO_NODE; id = same_as[id])
        if (same_as[same_as[id]] != NO_NODE)
            same_as[id] = same_as[same_as[id]];
    return id;
}

/* Lets every reference pass over the nodes that do nothing. */
static void shortcuts_take(struct deriver *deriver)
{
    struct machine *machine = &deriver->machine;
    for (node_id id = 0; id < machine->nodes.count; id++) {
        struct node *node = &machine->nodes.items[id];
        node->next = node_resolve(deriver, node->next);
        node->callee = node_resolve(deriver, node->callee);
        for (int i = 0; i < node->arm_count; i++)
            node->arms[i].target = node_resolve(deriver, node->arms[i].target);
    }
    for (frame_id id = 0; id < machine->frames.count; id++) {
        struct frame *frame = &machine->frames.items[id];
        frame->recovery = node_resolve(deriver, frame->recovery);
    }
    machine->start = node_resolve(deriver, machine->start);
    for (int i = 0; i < machine->more_starts.count; i++)
        machine->more_starts.items[i] = node_resolve(deriver, machine->more_starts.items[i]);
}

/* Of several start symbols, each is parsed from the state after its marker. */
static void starts_add(struct deriver *deriver)
{
    const struct grammar *grammar = deriver->machine.marked;
    const int_vector *rules = &grammar->symbols[grammar->token_count].rules;
    stack_id bottom = stack_of_routine(&deriver->stacks, ROUTINE_MAIN);
    if (rules->count <= 1)
        deriver->machine.start = node_at_top(deriver, bottom);
    for (int i = 0; rules->count > 1 && i < rules->count; i++) {
        node_id start = node_at_top(
            deriver, stack_push(&deriver->stacks, bottom, grammar->rules[rules->items[i]].rhs[0]));
        if (i == 0)
            deriver->machine.start = start;
        else
            VECTOR_PUSH(deriver->arena, &deriver->machine.more_starts, start);
    }
}

/* Returns false if a stack has overgrown, or the work has run out. */
static bool deriver_run(struct deriver *deriver)
{
    const struct action_table *table = deriver->table;
    deriver->machine.marked = table->automaton->grammar;
    deriver->machine.grammar = grammar_without_markers(table->automaton->grammar);
    deriver->places.arena = deriver->questions.arena = deriver->arena;
    deriver->work_left = WORK_ALLOWANCE;
    deriver->overgrown = NO_STACK;
    for (state_id id = 0; id < table->automaton->states.count && deriver->work_left < WORK_LIMIT;
         id++)
        deriver->work_left += WORK_PER_STATE + (long)WORK_PER_ACTION * table->rows[id].action_count;
    stacks_init(&deriver->stacks, deriver->arena, deriver->openings);

    /* Depth first, so that a stack that grows without end is met early. */
    starts_add(deriver);
    while (deriver->pending.count > 0 && deriver->overgrown == NO_STACK)
        node_fill(deriver, deriver->pending.items[--deriver->pending.count]);
    if (deriver->overgrown == NO_STACK)
        shortcuts_take(deriver);
    return deriver->overgrown == NO_STACK;
}

const struct machine *machine_derive(struct arena *arena, const struct action_table *table,
                                     struct derive_options options, struct obstacle *obstacle)
{
    struct arena scratch = {0};
    struct deriver deriver = {.arena = &scratch, .table = table, .options = options};
    deriver.openings = openings_new(&scratch, table);
    const struct machine *machine = NULL;
    if (deriver_run(&deriver))
        machine = machine_minimize(arena, &deriver.machine);
    else
        *obstacle =
            obstacle_find(arena, &deriver.stacks, deriver.overgrown, work_is_spent(&deriver));
    arena_free(&scratch);
    return machine;
}

static int_vector island_heads(struct arena *arena, const struct deriver *deriver)
{
    int_vector heads = {0};
    for (routine_id id = 0; id < deriver->stacks.routines.all.count; id++)
        if (routine_at(deriver, id).extent == EXTENT_ISLAND)
            VECTOR_PUSH(arena, &heads, routine_at(deriver, id).base);
    return heads;
}

struct cut_result machine_derive_cut(struct arena *arena, const struct action_table *table,
                                     struct derive_options options, struct cutting cutting)
{
    struct arena scratch = {0};
    struct deriver deriver = {.arena = &scratch,
                              .table = table,
                              .options = options,
                              .openings = cutting.openings,
                              .cuts = cutting.cuts,
                              .heads_island = cutting.heads_island};
    struct cut_result result = {.is_spent = !deriver_run(&deriver)};
    if (!result.is_spent && (cutting.is_last || !deriver.has_new_island)) {
        result.machine = machine_minimize(arena, &deriver.machine);
        result.heads = island_heads(arena, &deriver);
    }
    arena_free(&scratch);
    return result;
}
