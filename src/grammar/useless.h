/* The nonterminals and rules that take part in no sentence. */
#ifndef ELAND_GRAMMAR_USELESS_H
#define ELAND_GRAMMAR_USELESS_H

#include "grammar/grammar.h"
#include "support/diagnostics.h"

/* Sets every `is_useless`, and lists each nonterminal's useful rules, in linear time. Warns of each
 * useless nonterminal unless it is `exempt`, which is by symbol. A start symbol that derives no
 * sentence is an error. */
void useless_mark(struct arena *arena, struct grammar *grammar, const bool *exempt,
                  struct diagnostics *diagnostics);

#endif
