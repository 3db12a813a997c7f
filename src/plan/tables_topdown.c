/* The machine as tables: a step for each node, under the same number plus one. */
#include "grammar/markers.h"
#include "plan/steps.h"

/* Ends the row of a branch or a peek. `span` is twice the tokens if it is to mark soft keywords. */
static int token_row_end(struct packer *packer, const struct grammar *grammar, int span,
                         const struct node *node)
{
    for (int i = 0; span > grammar->token_count && i < node->arm_count; i++)
        if (node->arms[i].falls_back)
            packer_add(packer, grammar->token_count + node->arms[i].token, 1);
    return packer_end_row(packer, span);
}

static void branch_add(struct tables *tables, struct packer *packer, const struct grammar *grammar,
                       int span, const struct node *node)
{
    struct arena *arena = packer->rows.arena;
    if (node->arm_count == 1 && node->arms[0].shifts && !node->arms[0].falls_back &&
        node->next == NO_NODE) {
        step_add(arena, tables, ELAND_MATCH, node->arms[0].token,
                 step_number(node->arms[0].target));
        return;
    }
    for (int i = 0; i < node->arm_count; i++)
        packer_add(packer, node->arms[i].token,
                   2 * step_number(node->arms[i].target) + node->arms[i].shifts);
    step_add(arena, tables, ELAND_BRANCH, token_row_end(packer, grammar, span, node),
             step_number(node->next));
}

static void peek_add(struct tables *tables, struct packer *packer, const struct grammar *grammar,
                     int span, const struct node *node)
{
    int i = 0;
    for (; i < node->arm_count && node->arms[i].token < SYMBOL_ERROR; i++)
        packer_add(packer, node->arms[i].token, 2 * step_number(node->arms[i].target));
    packer_add(packer, SYMBOL_ERROR, node->distance);
    for (; i < node->arm_count; i++)
        packer_add(packer, node->arms[i].token, 2 * step_number(node->arms[i].target));
    step_add(packer->rows.arena, tables, ELAND_PEEK, token_row_end(packer, grammar, span, node),
             step_number(node->next));
}

static void guard_add(struct tables *tables, struct packer *packer, const struct node *node)
{
    packer_add(packer, ELAND_GUARD_NUMBER, node->rule);
    packer_add(packer, ELAND_GUARD_OTHERWISE, step_number(node->next));
    step_add(packer->rows.arena, tables, ELAND_GUARD,
             packer_end_row(packer, ELAND_GUARD_OTHERWISE + 1), step_number(node->arms[0].target));
}

static void exit_add(struct tables *tables, struct packer *packer, int exit_count,
                     const struct node *node)
{
    for (int i = 0; i < node->arm_count; i++)
        packer_add(packer, node->arms[i].token, step_number(node->arms[i].target));
    step_add(packer->rows.arena, tables, ELAND_EXIT, packer_end_row(packer, exit_count + 1),
             step_number(node->next));
}

static int exits_count(const struct machine *machine)
{
    int most = 0;
    for (node_id id = 0; id < machine->nodes.count; id++) {
        const struct node *node = &machine->nodes.items[id];
        int last = node->operation == OP_EXIT && node->arm_count > 0
                       ? node->arms[node->arm_count - 1].token
                       : node->exit;
        most = last > most ? last : most;
    }
    return most;
}

static void call_add(struct arena *arena, struct tables *tables, const bool *is_compiled,
                     node_id callee, node_id next)
{
    step_add(arena, tables, is_compiled && is_compiled[callee] ? ELAND_CALL_COMPILED : ELAND_CALL,
             step_number(callee), step_number(next));
}

static void frames_add(struct arena *arena, struct tables *tables, const struct machine *machine)
{
    for (node_id id = 0; id < machine->nodes.count; id++)
        tables->steps.items[STEP_SIZE * step_number(id) + DETAIL] =
            machine->nodes.items[id].frame + 1;
    for (int i = 0; i < FRAME_SIZE; i++)
        VECTOR_PUSH(arena, &tables->frames, 0);
    for (frame_id id = 0; id < machine->frames.count; id++) {
        const struct frame *frame = &machine->frames.items[id];
        int recovery = frame->recovery == NO_NODE ? 0 : step_number(frame->recovery) + 1;
        VECTOR_PUSH(arena, &tables->frames, frame->symbol);
        VECTOR_PUSH(arena, &tables->frames, frame->parent + 1);
        VECTOR_PUSH(arena, &tables->frames,
                    frame->recovery == RECOVERY_BY_CALLER ? ELAND_ASK_CALLER : recovery);
    }
    bool has_guards = grammar_has_guards(machine->grammar);
    for (frame_id id = NO_FRAME; has_guards && id < machine->frames.count; id++)
        VECTOR_PUSH(arena, &tables->tops, id != NO_FRAME && machine->frames.items[id].is_guard);
}

/* The most calls that follow each other with no other step between. */
static int longest_call_chain(const struct machine *machine)
{
    int longest = 0;
    for (node_id start = 0; start < machine->nodes.count; start++) {
        int length = 0;
        for (node_id id = start; machine->nodes.items[id].operation == OP_CALL; length++)
            id = machine->nodes.items[id].callee;
        if (length > longest)
            longest = length;
    }
    return longest;
}

struct tables tables_top_down(struct arena *arena, const struct machine *machine,
                              struct shortcuts shortcuts, const bool *is_compiled, bool has_fates,
                              bool marks_fallbacks)
{
    struct tables tables = tables_new(arena, machine->grammar);
    struct packer packer = {.rows = {.arena = arena}};
    int exit_count = exits_count(machine);
    int span = machine->grammar->token_count * (marks_fallbacks ? 2 : 1);
    step_add(arena, &tables, ELAND_FAIL, 0, 0);
    for (node_id id = 0; id < machine->nodes.count; id++) {
        const struct node *node = &machine->nodes.items[id];
        switch (node->operation) {
        case OP_BRANCH:
            branch_add(&tables, &packer, machine->grammar, span, node);
            break;
        case OP_PEEK:
            peek_add(&tables, &packer, machine->grammar, span, node);
            break;
        case OP_REDUCE:
            if (shortcuts.only_pops[node->rule])
                step_add(arena, &tables, ELAND_POP, machine->grammar->rules[node->rule].length - 1,
                         step_number(node->next));
            else
                step_add(arena, &tables, ELAND_REDUCE, node->rule, step_number(node->next));
            break;
        case OP_CALL:
            call_add(arena, &tables, is_compiled, node->callee, node->next);
            break;
        case OP_RETURN:
            step_add(arena, &tables, ELAND_RETURN, node->exit, 0);
            break;
        case OP_EXIT:
            exit_add(&tables, &packer, exit_count, node);
            break;
        case OP_GUARD:
            guard_add(&tables, &packer, node);
            break;
        case OP_ACCEPT:
            step_add(arena, &tables, ELAND_ACCEPT, 0, 0);
            break;
        case OP_FAIL:
            step_add(arena, &tables, ELAND_FAIL, 0, 0);
            break;
        }
    }
    /* The parse starts with a call, as that is how the driver gets to compiled code. */
    tables.start = tables.steps.count / STEP_SIZE;
    for (int i = 0; i < machine_start_count(machine); i++)
        call_add(arena, &tables, is_compiled, machine_start(machine, i), NO_NODE);
    /* One more for that call, and one for the call being made. */
    tables.call_margin = longest_call_chain(machine) + 2;
    if (machine->frames.count > 0)
        frames_add(arena, &tables, machine);
    if (has_fates)
        tables.fates = fates_find(&packer, machine);
    rows_place(&tables, &packer);
    return tables;
}
