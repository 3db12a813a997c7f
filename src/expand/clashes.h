/* Finds the constructs that are in the way of a parser, and writes them out. */
#ifndef ELAND_EXPAND_CLASHES_H
#define ELAND_EXPAND_CLASHES_H

#include "expand/variants.h"
#include "grammar/settings.h"

/* Refines the variants until no conflict of the method's table is the notation's doing, or a limit
 * is reached. They must make a plain grammar before, and do so after. */
void clashes_resolve(struct expansion *expansion, enum method method);

#endif
