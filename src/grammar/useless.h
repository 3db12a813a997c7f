/* The nonterminals and rules that take part in no sentence. */
#ifndef ELAND_GRAMMAR_USELESS_H
#define ELAND_GRAMMAR_USELESS_H

#include "grammar/grammar.h"
#include "support/diagnostics.h"

/* Sets every `is_useless`, with warnings, and lists each nonterminal's useful rules. A start symbol
 * that derives no sentence is an error. Takes linear time. */
void useless_mark(struct arena *arena, struct grammar *grammar, struct diagnostics *diagnostics);

#endif
