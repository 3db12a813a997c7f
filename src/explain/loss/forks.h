/* The stacks on which a raw conflict is met, one for each way in which its reduction can go on. */
#ifndef ELAND_EXPLAIN_LOSS_FORKS_H
#define ELAND_EXPLAIN_LOSS_FORKS_H

#include "explain/conflict/lr_index.h"
#include "explain/loss/replay.h"

struct fork {
    chain_id stack;
    struct raw_conflict raw_conflict;
};

typedef VECTOR(struct fork) fork_vector;

/* Adds the forks of `count` raw conflicts of the state, which are all of one rule, shortest first.
 * It stops when the replay's `steps` reach `last_step`. */
void forks_add(struct replay *replay, const struct lr_index *lr_index, state_id state,
               const struct raw_conflict *raw_conflicts, int count, long last_step,
               fork_vector *forks);

#endif
