/* An action table as tables: a step for each state, then one for each rule that a state may
 * reduce by after looking at the token. */
#include "plan/steps.h"

/* Where the gotos on one nonterminal lead: mostly to `usual`, else as the row says. */
struct column {
    int row;
    state_id usual;
};

struct lr_packing {
    const struct action_table *table;
    struct shortcuts shortcuts;
    struct tables tables;
    struct packer packer;
    struct column *columns; /* by symbol */
    int *reduction_of;      /* by rule: a step that reduces by it, or 0 while there is none */
    int_vector more_rules;  /* those whose steps follow the states */
    state_id *landings;     /* by goto: what unit_states_skip made of it, or NO_STATE */
    int_vector chain;       /* the gotos that it is following */
};

/* The skipped unit rule that is all that the state does, or NO_RULE. */
static rule_id skipped_unit_rule(const struct lr_packing *packing, state_id id)
{
    const struct row *row = &packing->table->rows[id];
    bool is_skipped = !row_reads(row) && row->default_rule != NO_RULE &&
                      packing->shortcuts.is_skipped[row->default_rule] &&
                      !state_accepts(&packing->table->automaton->states.items[id]);
    return is_skipped ? row->default_rule : NO_RULE;
}

/* The state to enter in place of `target`, past those that only reduce by a skipped unit rule. Each
 * goto is followed once, so a chain takes linear time and a cycle ends. */
static state_id unit_states_skip(struct lr_packing *packing, state_id from, state_id target)
{
    const struct automaton *automaton = packing->table->automaton;
    const struct state *state = &automaton->states.items[from];
    packing->chain.count = 0;
    for (rule_id rule; (rule = skipped_unit_rule(packing, target)) != NO_RULE;) {
        symbol_id lhs = automaton->grammar->rules[rule].lhs;
        int number = goto_number(state, lhs);
        if (packing->landings[number] != NO_STATE) {
            target = packing->landings[number];
            break;
        }
        target = packing->landings[number] = state_next(state, lhs);
        VECTOR_PUSH(packing->packer.rows.arena, &packing->chain, number);
    }
    for (int i = 0; i < packing->chain.count; i++)
        packing->landings[packing->chain.items[i]] = target;
    return target;
}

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
                        unit_states_skip(packing, id, transition.target));
        }
    }
    int *votes = ARENA_ARRAY(arena, int, automaton->states.count);
    packing->columns = ARENA_ARRAY(arena, struct column, grammar->symbol_count);
    for (symbol_id symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        packing->columns[symbol] = column_add(packing, &gotos[symbol], votes);
}

static void reduction_add(struct arena *arena, struct lr_packing *packing, rule_id id)
{
    const struct rule *rule = &packing->table->automaton->grammar->rules[id];
    int operation = ELAND_REDUCTION + 2 * rule->length + !packing->shortcuts.only_pops[id];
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
    } else if (!row->is_reachable || (!row_reads(row) && row->default_rule == NO_RULE)) {
        step_add(arena, &packing->tables, ELAND_FAIL, 0, 0);
    } else if (!row_reads(row)) {
        reduction_add(arena, packing, row->default_rule);
    } else {
        for (int i = 0; i < row->action_count; i++) {
            struct action action = row->actions[i];
            int move = 0;
            if (action.kind == ACTION_REDUCE)
                move = reduction_move(arena, packing, action.target);
            else if (action.kind == ACTION_SHIFT)
                move = 2 * unit_states_skip(packing, id, action.target) + 1;
            packer_add(&packing->packer, action.token, move);
        }
        step_add(arena, &packing->tables, ELAND_BRANCH,
                 packer_end_row(&packing->packer, table->automaton->grammar->token_count),
                 reduction_move(arena, packing, row->default_rule));
    }
}

struct tables tables_bottom_up(struct arena *arena, const struct action_table *table,
                               struct shortcuts shortcuts, struct derive_options symbols)
{
    const struct automaton *automaton = table->automaton;
    struct lr_packing packing = {
        .table = table,
        .shortcuts = shortcuts,
        .tables = tables_new(arena, automaton->grammar),
        .packer = {.rows = {.arena = arena}},
        .reduction_of = ARENA_ARRAY(arena, int, automaton->grammar->rule_count),
        .landings = arena_ints(arena, automaton->goto_count, NO_STATE),
    };
    columns_add(arena, &packing);
    for (state_id id = 0; id < automaton->states.count; id++) {
        state_add(arena, &packing, id);
        if (symbols.state_marks)
            VECTOR_PUSH(arena, &packing.tables.tops, symbols.state_marks[id]);
        else if (symbols.frame_symbols)
            VECTOR_PUSH(arena, &packing.tables.tops,
                        id == 0 ? SYMBOL_END : automaton->states.items[id].symbol);
    }
    for (int i = 0; i < packing.more_rules.count; i++)
        reduction_add(arena, &packing, packing.more_rules.items[i]);
    rows_place(&packing.tables, &packing.packer);
    return packing.tables;
}
