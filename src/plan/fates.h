/* For LAC: what would become of each token from a step on, if no action ran and every guard
 * held. */
#ifndef ELAND_PLAN_FATES_H
#define ELAND_PLAN_FATES_H

#include "plan/pack.h"
#include "topdown/machine.h"

/* A return is FATE_RETURNS plus its exit. */
enum { FATE_FAILS, FATE_TAKES, FATE_RETURNS };

/* A mask has a bit for each of the tokens that most often follow a call, and is two numbers. */
enum { MASK_HALF_BITS = 31, MASK_SIZE = 2 };

/* Each is flat. */
struct fates {
    int_vector rows;  /* by step: the packer's row with some tokens' fates, and the others' fate */
    int_vector masks; /* by step: the tokens that it takes, then those on which it just returns */
    int_vector bits;  /* by token: the mask that has only it, or none */
};

/* The machine has one token of lookahead, and no endless loop. */
struct fates fates_find(struct packer *packer, const struct machine *machine);

#endif
