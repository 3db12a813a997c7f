/* Small random grammars. */
#ifndef ELAND_DIFFERENTIAL_INVENT_H
#define ELAND_DIFFERENTIAL_INVENT_H

#include "support/arena.h"
#include "support/random.h"

/* The text of a grammar file. Most are made of yacc's idioms, nested at random; the rest have no
 * design at all, and their start symbol may derive no sentence. If `nests`, it is likely to need
 * islands. */
const char *grammar_invent(struct arena *arena, struct random *random, bool nests);

#endif
