/* Marks stand for symbols on the stack where messages need to know more of the LR state than its
 * symbol. runtime/eland.h describes the tables, at eland_mark and eland_wording. */
#ifndef ELAND_PLAN_MARKS_H
#define ELAND_PLAN_MARKS_H

#include "bottomup/actions.h"

enum { MARK_SIZE = 3 };

/* Each is flat. */
struct marks {
    int_vector marks;
    int_vector lists;
    int_vector firsts;
    int_vector closers;
    int *by_state;
    int *by_goal; /* by symbol, or null; see derive_options */
};

/* Without a table, there are only the marks of the symbols. */
struct marks marks_for_rich_messages(struct arena *arena, const struct grammar *grammar,
                                     const struct action_table *table);

enum listed {
    LISTED_FEW,     /* at an error, if they are few enough for a message */
    LISTED_ALL,     /* at an error */
    LISTED_ANYWHERE /* in every state, as a push parser may be asked between any two tokens */
};

/* A mark's list has the tokens that bison would name in its state. `symbols` gives, by symbol, the
 * one to put in the mark. */
struct marks marks_for_lists(struct arena *arena, const struct action_table *table,
                             const symbol_id *symbols, enum listed listed);

#endif
