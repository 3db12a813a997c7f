/* Derives the top-down machine from an action table. The machine takes the table's steps, in the
 * table's order, so it reduces, reads and recovers exactly as a bottom-up parser would. */
#ifndef ELAND_TOPDOWN_DERIVE_H
#define ELAND_TOPDOWN_DERIVE_H

#include "bottomup/actions.h"
#include "topdown/machine.h"
#include "topdown/obstacle.h"
#include "topdown/openings.h"

struct derive_options {
    /* By rule: reducing it changes nothing that can be seen, so it gets no step. */
    const bool *is_skipped;
    /* By symbol: the one that stands for it in frames. Null for a machine without frames. */
    const symbol_id *frame_symbols;
    /* By state: what stands in the frame instead, if the symbol does not say enough; or null. */
    const int *state_marks;
    /* By symbol, or null: the same for a goal that has been found, whose state only the caller
     * knows. */
    const int *goal_marks;
};

/* The table must be free of endless loops. Returns null, and fills in the obstacle, if the grammar
 * is not top-down. */
const struct machine *machine_derive(struct arena *arena, const struct action_table *table,
                                     struct derive_options options, struct obstacle *obstacle);

/* Which states head an island. Each choice makes fewer stacks than the one before. */
enum cuts {
    CUTS_NONE,
    CUTS_REPEATED, /* those that a stack has twice */
    CUTS_DEEP,     /* also those a few symbols up a stack */
    /* All that do more than pop, and nothing else is called. This is recursive ascent: it has a few
     * steps for each transition, so its work needs no limit. */
    CUTS_EVERYWHERE
};

struct cutting {
    enum cuts cuts;
    struct openings *openings; /* of the table */
    bool *heads_island;        /* by state; a derivation adds those that it finds */
    bool is_last;              /* a machine is wanted even if it adds some */
};

struct cut_result {
    const struct machine *machine; /* or null */
    int_vector heads;              /* the states in which its islands start */
    bool is_spent;                 /* the work has run out */
};

/* One derivation with islands; cuts.h chooses among them. */
struct cut_result machine_derive_cut(struct arena *arena, const struct action_table *table,
                                     struct derive_options options, struct cutting cutting);

#endif
