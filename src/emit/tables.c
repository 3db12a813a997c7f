#include "emit/tables.h"

#include "eland.h"
#include "emit/needs.h"
#include "emit/pack.h"

enum { STEP_SIZE = 3, FRAME_SIZE = 3, GOTO_SIZE = 3, PAIR_SIZE = 2, NARROW_LIMIT = 65535 };

static void triple_add(struct arena *arena, int_vector *numbers, int first, int second, int third)
{
    VECTOR_PUSH(arena, numbers, first);
    VECTOR_PUSH(arena, numbers, second);
    VECTOR_PUSH(arena, numbers, third);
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

/* Packs the rows, and turns the row numbers in the steps and gotos into places. */
static void rows_place(struct tables *tables, struct packer *packer)
{
    struct packed packed = packer_finish(packer);
    tables->slots = (int_vector){.items = packed.slots, .count = PAIR_SIZE * packed.slot_count};
    for (int i = 0; i < tables->steps.count; i += STEP_SIZE)
        if (tables->steps.items[i] == ELAND_BRANCH || tables->steps.items[i] == ELAND_PEEK)
            tables->steps.items[i + 1] = packed.starts[tables->steps.items[i + 1]];
    for (int i = 1; i < tables->gotos.count; i += GOTO_SIZE)
        tables->gotos.items[i] = packed.starts[tables->gotos.items[i]];
}

static void branch_add(struct tables *tables, struct packer *packer, const struct grammar *grammar,
                       const struct node *node)
{
    struct arena *arena = packer->rows.arena;
    if (node->arm_count == 1 && node->arms[0].shifts && node->next == NO_NODE) {
        triple_add(arena, &tables->steps, ELAND_MATCH, node->arms[0].token,
                   step_number(node->arms[0].target));
        return;
    }
    for (int i = 0; i < node->arm_count; i++)
        packer_add(packer, node->arms[i].token,
                   2 * step_number(node->arms[i].target) + node->arms[i].shifts);
    triple_add(arena, &tables->steps, ELAND_BRANCH, packer_end_row(packer, grammar->token_count),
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
    triple_add(packer->rows.arena, &tables->steps, ELAND_PEEK,
               packer_end_row(packer, grammar->token_count), step_number(node->next));
}

static void call_add(struct arena *arena, struct tables *tables, const bool *is_compiled,
                     node_id callee, node_id next)
{
    triple_add(arena, &tables->steps,
               is_compiled && is_compiled[callee] ? ELAND_CALL_COMPILED : ELAND_CALL,
               step_number(callee), step_number(next));
}

static void frames_add(struct arena *arena, struct tables *tables, const struct machine *machine)
{
    VECTOR_PUSH(arena, &tables->tops, 0);
    for (node_id id = 0; id < machine->nodes.count; id++)
        VECTOR_PUSH(arena, &tables->tops, machine->nodes.items[id].frame + 1);
    VECTOR_PUSH(arena, &tables->tops, 0);

    triple_add(arena, &tables->frames, 0, 0, 0);
    for (frame_id id = 0; id < machine->frames.count; id++) {
        const struct frame *frame = &machine->frames.items[id];
        int recovery = frame->recovery == NO_NODE ? 0 : step_number(frame->recovery) + 1;
        triple_add(arena, &tables->frames, frame->symbol, frame->parent + 1,
                   frame->recovery == RECOVERY_BY_CALLER ? ELAND_ASK_CALLER : recovery);
    }
}

struct tables tables_top_down(struct arena *arena, const struct emit_job *job,
                              const struct machine *machine, const bool *is_compiled)
{
    struct tables tables = tables_new(arena, machine->grammar);
    struct packer packer = {.rows = {.arena = arena}};
    triple_add(arena, &tables.steps, ELAND_FAIL, 0, 0);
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
                triple_add(arena, &tables.steps, ELAND_POP,
                           job->grammar->rules[node->rule].length - 1, step_number(node->next));
            else
                triple_add(arena, &tables.steps, ELAND_REDUCE, node->rule, step_number(node->next));
            break;
        case OP_CALL:
            call_add(arena, &tables, is_compiled, node->callee, node->next);
            break;
        case OP_RETURN:
            triple_add(arena, &tables.steps, ELAND_RETURN, 0, 0);
            break;
        case OP_ACCEPT:
            triple_add(arena, &tables.steps, ELAND_ACCEPT, 0, 0);
            break;
        case OP_FAIL:
            triple_add(arena, &tables.steps, ELAND_FAIL, 0, 0);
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

static void state_add(struct tables *tables, struct packer *packer,
                      const struct action_table *table, const bool *is_idle, state_id id)
{
    struct arena *arena = packer->rows.arena;
    const struct row *row = &table->rows[id];
    if (state_accepts(&table->automaton->states.items[id])) {
        triple_add(arena, &tables->steps, ELAND_ACCEPT, 0, 0);
    } else if (!row->is_reachable || (!row_reads(row) && row->fallback == NO_RULE)) {
        triple_add(arena, &tables->steps, ELAND_FAIL, 0, 0);
    } else if (!row_reads(row)) {
        triple_add(arena, &tables->steps, ELAND_REDUCE, row->fallback, 0);
    } else {
        for (int i = 0; i < row->action_count; i++) {
            struct action action = row->actions[i];
            int move = action.kind == ACTION_REDUCE ? 2 * action.target : 0;
            if (action.kind == ACTION_SHIFT)
                move = 2 * idle_states_skip(table, is_idle, id, action.target) + 1;
            packer_add(packer, action.token, move);
        }
        triple_add(arena, &tables->steps, ELAND_BRANCH,
                   packer_end_row(packer, table->automaton->grammar->token_count),
                   row->fallback == NO_RULE ? 0 : 2 * row->fallback);
    }
}

/* Adds a row for the gotos on one nonterminal, given as source, target, ..., without those to its
 * commonest target. Gives the row's number and that target. */
static void goto_column_add(struct packer *packer, const int_vector *column, int *votes,
                            int result[PAIR_SIZE], int state_count)
{
    state_id usual = 0;
    for (int i = 1; i < column->count; i += PAIR_SIZE)
        if (++votes[column->items[i]] > votes[usual])
            usual = column->items[i];
    for (int i = 1; i < column->count; i += PAIR_SIZE) {
        votes[column->items[i]] = 0;
        if (column->items[i] != usual)
            packer_add(packer, column->items[i - 1], column->items[i]);
    }
    result[0] = packer_end_row(packer, state_count);
    result[1] = usual;
}

static void gotos_add(struct tables *tables, struct packer *packer, const struct emit_job *job,
                      const struct action_table *table, const bool *is_idle)
{
    struct arena *arena = packer->rows.arena;
    const struct automaton *automaton = table->automaton;
    const struct grammar *grammar = automaton->grammar;
    int_vector *columns = ARENA_ARRAY(arena, int_vector, grammar->symbol_count);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        for (int i = state->shift_count;
             table->rows[id].is_reachable && i < state->transition_count; i++) {
            int_vector *column = &columns[state->transitions[i].symbol];
            VECTOR_PUSH(arena, column, id);
            VECTOR_PUSH(arena, column,
                        idle_states_skip(table, is_idle, id, state->transitions[i].target));
        }
    }

    int *votes = ARENA_ARRAY(arena, int, automaton->states.count);
    int(*by_symbol)[PAIR_SIZE] =
        arena_alloc(arena, (size_t)grammar->symbol_count, sizeof *by_symbol);
    for (symbol_id symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        goto_column_add(packer, &columns[symbol], votes, by_symbol[symbol],
                        automaton->states.count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const int *column = by_symbol[grammar->rules[id].lhs];
        triple_add(arena, &tables->gotos, !rule_only_pops(job, id), column[0], column[1]);
    }
}

struct tables tables_bottom_up(struct arena *arena, const struct emit_job *job,
                               const struct action_table *table)
{
    struct derive_options needs = emit_needs(arena, job);
    const struct automaton *automaton = table->automaton;
    struct tables tables = tables_new(arena, automaton->grammar);
    struct packer packer = {.rows = {.arena = arena}};
    for (state_id id = 0; id < automaton->states.count; id++) {
        state_add(&tables, &packer, table, needs.is_idle, id);
        if (needs.frame_symbols)
            VECTOR_PUSH(arena, &tables.tops,
                        id == 0 ? SYMBOL_END : automaton->states.items[id].symbol);
    }
    gotos_add(&tables, &packer, job, table, needs.is_idle);
    rows_place(&tables, &packer);
    return tables;
}

bool tables_are_narrow(const struct tables *tables)
{
    const int_vector *all[] = {&tables->symbols, &tables->lengths, &tables->steps, &tables->slots,
                               &tables->tops,    &tables->frames,  &tables->gotos};
    for (int table = 0; table < COUNT_OF(all); table++)
        for (int i = 0; i < all[table]->count; i++)
            if (all[table]->items[i] > NARROW_LIMIT)
                return false;
    return tables->steps.count / STEP_SIZE <= NARROW_LIMIT;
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
        {"eland_goto", "yye_gotos", &tables->gotos, GOTO_SIZE},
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
