/* An LR table as textbooks draw it. It accepts on `$` without shifting it, so the state after `$`
 * is left out, and later ones move up by one. A cell is blank unless the token is a lookahead of
 * the state, although the parser may reduce there by default. */
#ifndef ELAND_WORKBENCH_SHOW_STATES_H
#define ELAND_WORKBENCH_SHOW_STATES_H

#include "bottomup/actions.h"
#include "workbench/show/sheet.h"
#include "workbench/show/view.h"

struct states {
    const struct view *view;
    const struct action_table *table;
    int_vector shown; /* the states, by the numbers that they are shown with */
    /* Lookaheads of items, or null: those of the gotos, then those of each state's kernel. */
    const struct bitset *lookaheads;
    const int *first_kernel; /* by state: where its kernel starts in `lookaheads` */
};

struct state_item {
    item_id item;
    bool is_kernel;
    const struct bitset *lookahead; /* or null */
};

typedef VECTOR(struct state_item) state_item_vector;
typedef VECTOR(struct action) action_vector;

struct state_cell {
    struct action action;    /* what the parser does */
    action_vector otherwise; /* if that passes a guard: what it tries next, in order */
    action_vector rivals;    /* what lost to it in a conflict */
    action_vector overruled; /* what precedence ruled out */
};

typedef VECTOR(struct state_cell) state_cell_vector;

const struct states *states_new(const struct view *view, const struct action_table *table,
                                bool items_have_lookaheads);

/* The number that a state is shown with. */
int states_number(const struct states *states, state_id state);

/* The kernel, then the closure. */
state_item_vector states_items(const struct states *states, struct arena *arena, state_id state);

/* The cells that are not blank, with `$` last. */
state_cell_vector states_cells(const struct states *states, struct arena *arena, state_id state);

/* Whether the action is the shift that ends the parse. */
bool action_accepts(const struct action_table *table, struct action action);

/* Whether the token is a lookahead for reducing by the rule in the state. */
bool state_reduces_on(const struct state *state, rule_id rule, symbol_id token);

#endif
