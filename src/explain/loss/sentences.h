/* Shortest sentences of the grammar as written: precedence and conflicts play no part. */
#ifndef ELAND_EXPLAIN_LOSS_SENTENCES_H
#define ELAND_EXPLAIN_LOSS_SENTENCES_H

#include "explain/conflict/lr_index.h"
#include "explain/loss/replay.h"

/* Appends the fewest tokens that the symbol derives. Returns false if the whole gets too long. */
bool sentence_extend(struct arena *arena, const struct lr_index *lr_index, int_vector *tokens,
                     symbol_id symbol);

/* The same for the tokens that end a sentence after the stack, without the end of the input. */
bool sentence_finish(struct replay *replay, const struct lr_index *lr_index, int_vector *tokens,
                     chain_id stack);

#endif
