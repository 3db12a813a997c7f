/* What a plain rule has to do so that its action sees the rule as it was written. */
#ifndef ELAND_EXPAND_PREAMBLE_H
#define ELAND_EXPAND_PREAMBLE_H

#include "expand/shapes.h"

/* Fills the rule's preamble, and turns the references of its action from positions in the shape's
 * root to places on the stack and temporaries. Those with a binder are left as they are. The rule
 * must have its right side, and its own copy of the references. */
void preamble_make(struct arena *arena, const struct grammar *written, const struct shape *shape,
                   struct rule *rule);

#endif
