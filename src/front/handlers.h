/* Which %destructor and %printer each symbol gets. */
#ifndef ELAND_FRONT_HANDLERS_H
#define ELAND_FRONT_HANDLERS_H

#include "front/reader.h"

/* Chooses them, and warns of those that no symbol gets. The references must be resolved. */
void handlers_choose(struct reader *reader);

#endif
