/* A grammar without its useless parts, which is the one that bison numbers. */
#ifndef ELAND_GRAMMAR_PRUNING_H
#define ELAND_GRAMMAR_PRUNING_H

#include "grammar/grammar.h"

/* A copy without the nonterminals and rules that useless_mark has marked, or the grammar itself if
 * there are none. Tokens keep their numbers, and the rest keep their order. */
const struct grammar *grammar_prune(struct arena *arena, const struct grammar *whole);

#endif
