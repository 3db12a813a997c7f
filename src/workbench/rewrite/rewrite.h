/* A grammar with the same sentences, but no actions, no left recursion, and no two alternatives
 * that start with the same symbol. Where substituting nonterminals then makes it LL(1), that is
 * done too. */
#ifndef ELAND_WORKBENCH_REWRITE_REWRITE_H
#define ELAND_WORKBENCH_REWRITE_REWRITE_H

#include "grammar/grammar.h"
#include "support/text.h"

/* Returns null if the result would pass the limits on a grammar. */
const struct grammar *grammar_rewrite(struct arena *arena, const struct grammar *grammar);

/* Adds the %token lines for those that the rules use. */
void tokens_print(const struct grammar *grammar, struct text *text);

/* Adds the tokens and rules of a rewritten grammar, as a file that reads back. */
void grammar_print(const struct grammar *grammar, struct text *text);

#endif
