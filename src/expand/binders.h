/* Which names each construct's code takes from the alternatives around it. */
#ifndef ELAND_EXPAND_BINDERS_H
#define ELAND_EXPAND_BINDERS_H

#include "expand/shapes.h"

/* By symbol: the binders that code in it refers to and that it does not have itself, ascending.
 * Only constructs and their mid-rule actions have any. */
const int_vector *binders_find_free(struct arena *arena, const struct grammar *written);

/* The nearest part with the binder that lies before the position in the rule of `parent`, or in
 * those around it. Null if there is none; else sets `*kind`. */
const struct part *binder_find_part(const struct grammar *written, const struct part *parent,
                                    int position, int binder, enum reference_kind *kind);

#endif
