/* How compiled code chooses among the arms of a step.
 *
 * A row of tests beats a jump table: a processor has more room to learn them, and finds out sooner
 * that it guessed wrong. So only a step with very many arms is a `switch`. Where many tokens do the
 * same, as keywords do, one test looks them up in a set that all such steps share. */
#ifndef ELAND_PLAN_DISPATCH_H
#define ELAND_PLAN_DISPATCH_H

#include "topdown/machine.h"

enum { NO_SET = -1, SETS_PER_BYTE = 8 };

/* The arms that do the same. */
struct arm_group {
    struct arm arm;
    int_vector keys; /* their tokens, or exits */
    int set;         /* the one that has just these tokens; or NO_SET, to test for each */
};

struct dispatch {
    VECTOR(struct arm_group) groups;
    bool has_switch; /* for the groups with no set */
};

struct dispatches {
    struct dispatch *of; /* by node */
    /* A row for each SETS_PER_BYTE sets, with a byte for each token, and in that a bit for each. */
    int_vector sets;
};

struct dispatches dispatches_plan(struct arena *arena, const struct machine *machine);

#endif
