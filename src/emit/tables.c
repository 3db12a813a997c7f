#include "emit/tables.h"

#include "eland.h"
#include "emit/needs.h"
#include "emit/pack.h"

enum step_field { OPERATION, OPERAND, NEXT, EXTRA, STEP_SIZE };
enum { FRAME_SIZE = 3, PAIR_SIZE = 2, NARROW_LIMIT = 65535 };

static void step_add(struct arena *arena, struct tables *tables, int operation, int operand,
                     int next)
{
    const int step[STEP_SIZE] = {operation, operand, next, 0};
    for (int i = 0; i < STEP_SIZE; i++)
        VECTOR_PUSH(arena, &tables->steps, step[i]);
}

static struct tables tables_new(struct arena *arena, const struct grammar *grammar)
{
    struct tables tables = {0};
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        while (tables.symbols.count <= grammar->symbols[token].code)
            VECTOR_PUSH(arena, &tables.symbols, SYMBOL_UNDEFINED);
        tables.symbols.items[grammar->symbols[token].code] = token;
    }
    for (rule_id id = 0; id < grammar->rule_count; id++)
        VECTOR_PUSH(arena, &tables.lengths, grammar->rules[id].length);
    return tables;
}

/* Packs the rows, and turns the row numbers in the steps into places. */
static void rows_place(struct tables *tables, struct packer *packer)
{
    struct packed packed = packer_finish(packer);
    tables->slots = (int_vector){.items = packed.slots, .count = PAIR_SIZE * packed.slot_count};
    for (int i = 0; i < tables->steps.count; i += STEP_SIZE) {
        int *step = &tables->steps.items[i];
        if (step[OPERATION] == ELAND_BRANCH || step[OPERATION] == ELAND_PEEK)
            step[OPERAND] = packed.starts[step[OPERAND]];
        else if (step[OPERATION] >= ELAND_REDUCTION)
            step[EXTRA] = packed.starts[step[EXTRA]];
    }
}

static void branch_add(struct tables *tables, struct packer *packer, const struct grammar *grammar,
                       const struct node *node)
{
    struct arena *arena = packer->rows.arena;
    if (node->arm_count == 1 && node->arms[0].shifts && node->next == NO_NODE) {
        step_add(arena, tables, ELAND_MATCH, node->arms[0].token,
                 step_number(node->arms[0].target));
        return;
    }
    for (int i = 0; i < node->arm_count; i++)
        packer_add(packer, node->arms[i].token,
                   2 * step_number(node->arms[i].target) + node->arms[i].shifts);
    step_add(arena, tables, ELAND_BRANCH, packer_end_row(packer, grammar->token_count),
             step_number(node->next));
}

static void peek_add(struct tables *tables, struct packer *packer, const struct grammar *grammar,
                     const struct node *node)
{
    int i = 0;
    for (; i < node->arm_count && node->arms[i].token < SYMBOL_ERROR; i++)
        packer_add(packer, node->arms[i].token, 2 * step_number(node->arms[i].target));
    packer_add(packer, SYMBOL_ERROR, node->distance);
    for (; i < node->arm_count; i++)
        packer_add(packer, node->arms[i].token, 2 * step_number(node->arms[i].target));
    step_add(packer->rows.arena, tables, ELAND_PEEK, packer_end_row(packer, grammar->token_count),
             step_number(node->next));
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
        tables->steps.items[STEP_SIZE * step_number(id) + EXTRA] =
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
}

struct tables tables_top_down(struct arena *arena, const struct emit_job *job,
                              const struct machine *machine, const bool *is_compiled)
{
    struct tables tables = tables_new(arena, machine->grammar);
    struct packer packer = {.rows = {.arena = arena}};
    step_add(arena, &tables, ELAND_FAIL, 0, 0);
    for (node_id id = 0; id < machine->nodes.count; id++) {
        const struct node *node = &machine->nodes.items[id];
        switch (node->operation) {
        case OP_BRANCH:
            branch_add(&tables, &packer, machine->grammar, node);
            break;
        case OP_PEEK:
            peek_add(&tables, &packer, machine->grammar, node);
            break;
        case OP_REDUCE:
            if (rule_only_pops(job, node->rule))
                step_add(arena, &tables, ELAND_POP, job->grammar->rules[node->rule].length - 1,
                         step_number(node->next));
            else
                step_add(arena, &tables, ELAND_REDUCE, node->rule, step_number(node->next));
            break;
        case OP_CALL:
            call_add(arena, &tables, is_compiled, node->callee, node->next);
            break;
        case OP_RETURN:
            step_add(arena, &tables, ELAND_RETURN, 0, 0);
            break;
        case OP_ACCEPT:
            step_add(arena, &tables, ELAND_ACCEPT, 0, 0);
            break;
        case OP_FAIL:
            step_add(arena, &tables, ELAND_FAIL, 0, 0);
            break;
        }
    }
    /* The parse starts with a call, as that is how the driver gets to a compiled function. */
    tables.start = tables.steps.count / STEP_SIZE;
    call_add(arena, &tables, is_compiled, machine->start, NO_NODE);
    if (machine->frames.count > 0)
        frames_add(arena, &tables, machine);
    rows_place(&tables, &packer);
    return tables;
}

/* The state to enter in place of `target`, past those that only reduce by an idle rule. */
static state_id idle_states_skip(const struct action_table *table, const bool *is_idle,
                                 state_id from, state_id target)
{
    const struct automaton *automaton = table->automaton;
    /* Counted, since a cyclic grammar can go round for ever. */
    for (int i = 0; i < automaton->states.items[from].transition_count; i++) {
        const struct row *row = &table->rows[target];
        if (row_reads(row) || row->fallback == NO_RULE || !is_idle[row->fallback] ||
            state_accepts(&automaton->states.items[target]))
            break;
        target = state_next(&automaton->states.items[from],
                            automaton->grammar->rules[row->fallback].lhs);
    }
    return target;
}

/* Where the gotos on one nonterminal lead: mostly to `usual`, else as the row says. */
struct column {
    int row;
    state_id usual;
};

struct lr_packing {
    const struct emit_job *job;
    const struct action_table *table;
    const bool *is_idle;
    struct tables tables;
    struct packer packer;
    struct column *columns; /* by symbol */
    int *reduction_of;      /* by rule: a step that reduces by it, or 0 while there is none */
    int_vector more_rules;  /* those whose steps follow the states */
};

/* `gotos` holds source, target, source, target, ... */
static struct column column_add(struct lr_packing *packing, const int_vector *gotos, int *votes)
{
    state_id usual = 0;
    for (int i = 1; i < gotos->count; i += PAIR_SIZE)
        if (++votes[gotos->items[i]] > votes[usual])
            usual = gotos->items[i];
    for (int i = 1; i < gotos->count; i += PAIR_SIZE) {
        votes[gotos->items[i]] = 0;
        if (gotos->items[i] != usual)
            packer_add(&packing->packer, gotos->items[i - 1], gotos->items[i]);
    }
    int row = packer_end_row(&packing->packer, packing->table->automaton->states.count);
    return (struct column){row, usual};
}

static void columns_add(struct arena *arena, struct lr_packing *packing)
{
    const struct action_table *table = packing->table;
    const struct automaton *automaton = table->automaton;
    const struct grammar *grammar = automaton->grammar;
    int_vector *gotos = ARENA_ARRAY(arena, int_vector, grammar->symbol_count);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = state->shift_count;
             table->rows[id].is_reachable && i < state->transition_count; i++) {
            struct transition transition = state->transitions[i];
            VECTOR_PUSH(arena, &gotos[transition.symbol], id);
            VECTOR_PUSH(arena, &gotos[transition.symbol],
                        idle_states_skip(table, packing->is_idle, id, transition.target));
        }
    }
    int *votes = ARENA_ARRAY(arena, int, automaton->states.count);
    packing->columns = ARENA_ARRAY(arena, struct column, grammar->symbol_count);
    for (symbol_id symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        packing->columns[symbol] = column_add(packing, &gotos[symbol], votes);
}

static void reduction_add(struct arena *arena, struct lr_packing *packing, rule_id id)
{
    const struct rule *rule = &packing->job->grammar->rules[id];
    int operation = ELAND_REDUCTION + 2 * rule->length + !rule_only_pops(packing->job, id);
    step_add(arena, &packing->tables, operation, id, packing->columns[rule->lhs].usual);
    VECTOR_LAST(&packing->tables.steps) = packing->columns[rule->lhs].row;
}

static int reduction_move(struct arena *arena, struct lr_packing *packing, rule_id rule)
{
    if (rule == NO_RULE)
        return 0;
    if (packing->reduction_of[rule] == 0) {
        packing->reduction_of[rule] =
            packing->table->automaton->states.count + packing->more_rules.count;
        VECTOR_PUSH(arena, &packing->more_rules, rule);
    }
    return 2 * packing->reduction_of[rule];
}

static void state_add(struct arena *arena, struct lr_packing *packing, state_id id)
{
    const struct action_table *table = packing->table;
    const struct row *row = &table->rows[id];
    if (state_accepts(&table->automaton->states.items[id])) {
        step_add(arena, &packing->tables, ELAND_ACCEPT, 0, 0);
    } else if (!row->is_reachable || (!row_reads(row) && row->fallback == NO_RULE)) {
        step_add(arena, &packing->tables, ELAND_FAIL, 0, 0);
    } else if (!row_reads(row)) {
        reduction_add(arena, packing, row->fallback);
    } else {
        for (int i = 0; i < row->action_count; i++) {
            struct action action = row->actions[i];
            int move = 0;
            if (action.kind == ACTION_REDUCE)
                move = reduction_move(arena, packing, action.target);
            else if (action.kind == ACTION_SHIFT)
                move = 2 * idle_states_skip(table, packing->is_idle, id, action.target) + 1;
            packer_add(&packing->packer, action.token, move);
        }
        step_add(arena, &packing->tables, ELAND_BRANCH,
                 packer_end_row(&packing->packer, table->automaton->grammar->token_count),
                 reduction_move(arena, packing, row->fallback));
    }
}

struct tables tables_bottom_up(struct arena *arena, const struct emit_job *job,
                               const struct action_table *table)
{
    const struct automaton *automaton = table->automaton;
    struct derive_options needs = emit_needs(arena, job, table);
    struct lr_packing packing = {
        .job = job,
        .table = table,
        .is_idle = needs.is_idle,
        .tables = tables_new(arena, job->grammar),
        .packer = {.rows = {.arena = arena}},
        .reduction_of = ARENA_ARRAY(arena, int, job->grammar->rule_count),
    };
    columns_add(arena, &packing);
    for (state_id id = 0; id < automaton->states.count; id++) {
        state_add(arena, &packing, id);
        if (needs.state_marks)
            VECTOR_PUSH(arena, &packing.tables.tops, needs.state_marks[id]);
        else if (needs.frame_symbols)
            VECTOR_PUSH(arena, &packing.tables.tops,
                        id == 0 ? SYMBOL_END : automaton->states.items[id].symbol);
    }
    for (int i = 0; i < packing.more_rules.count; i++)
        reduction_add(arena, &packing, packing.more_rules.items[i]);
    rows_place(&packing.tables, &packing.packer);
    return packing.tables;
}

bool tables_are_narrow(const struct tables *tables, int other)
{
    const int_vector *all[] = {&tables->symbols, &tables->lengths, &tables->steps,
                               &tables->slots,   &tables->tops,    &tables->frames};
    for (int table = 0; table < COUNT_OF(all); table++)
        for (int i = 0; i < all[table]->count; i++)
            if (all[table]->items[i] > NARROW_LIMIT)
                return false;
    return tables->steps.count / STEP_SIZE <= NARROW_LIMIT && other <= NARROW_LIMIT;
}

void put_tables(struct writer *writer, const struct tables *tables)
{
    const struct {
        const char *type;
        const char *name;
        const int_vector *numbers;
        int group;
    } all[] = {
        {"eland_index", "yye_symbols", &tables->symbols, 1},
        {"eland_index", "yye_lengths", &tables->lengths, 1},
        {"eland_step", "yye_steps", &tables->steps, STEP_SIZE},
        {"eland_slot", "yye_slots", &tables->slots, PAIR_SIZE},
        {"eland_index", "yye_tops", &tables->tops, 1},
        {"eland_frame", "yye_frames", &tables->frames, FRAME_SIZE},
    };
    put(writer, "/* The tables; see eland_language. */\n\n");
    for (int i = 0; i < COUNT_OF(all); i++) {
        if (all[i].numbers->count > 0)
            put_array(writer, all[i].type, all[i].name, all[i].numbers->items,
                      all[i].numbers->count, all[i].group);
        else
            put(writer, "#define %s NULL\n\n", all[i].name);
    }
}
