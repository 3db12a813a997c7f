/* A grammar that used the notation, as yacc would have it. */
#ifndef ELAND_WORKBENCH_REWRITE_PLAIN_H
#define ELAND_WORKBENCH_REWRITE_PLAIN_H

#include "grammar/grammar.h"
#include "support/text.h"

/* A copy in which each construct has a name that yacc takes, such as `exp_list` for `exp*`. A
 * mid-rule action that is in several rules becomes a nonterminal too. */
const struct grammar *grammar_with_plain_names(struct arena *arena, const struct grammar *grammar);

/* Adds the tokens, precedence and rules as a file that gives the same table. Each mid-rule action
 * is empty, and the others are left out. The names must be plain. */
void grammar_print_plain(const struct grammar *grammar, struct text *text);

#endif
