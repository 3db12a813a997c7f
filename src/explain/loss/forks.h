/* The stacks on which a contest is met, one for each way in which its reduction can go on. */
#ifndef ELAND_EXPLAIN_LOSS_FORKS_H
#define ELAND_EXPLAIN_LOSS_FORKS_H

#include "explain/conflict/atlas.h"
#include "explain/loss/replay.h"

struct fork {
    chain_id stack;
    struct contest contest;
};

typedef VECTOR(struct fork) fork_vector;

/* Adds the forks of `count` contests of the state, which are all of one rule, shortest first. It
 * stops when the replay's `steps` reach `last_step`. */
void forks_add(struct replay *replay, const struct atlas *atlas, state_id state,
               const struct contest *contests, int count, long last_step, fork_vector *forks);

#endif
