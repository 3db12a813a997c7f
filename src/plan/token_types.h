/* The types of the tokens' variants. A type goes by the first token that has it. */
#ifndef ELAND_PLAN_TOKEN_TYPES_H
#define ELAND_PLAN_TOKEN_TYPES_H

#include "topdown/machine.h"

enum { NO_TYPE = -1, SEVERAL_TYPES = -2 };

/* By token: its type, or NO_TYPE. */
const symbol_id *token_types(struct arena *arena, const struct grammar *grammar);

/* By node: the type of the tokens that are taken on the way to it. */
const symbol_id *shifted_types(struct arena *arena, const struct machine *machine);

#endif
