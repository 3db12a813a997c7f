/* Who owns each value in the notation, so that it is destroyed once. */
#ifndef ELAND_FRONT_NOTATION_OWNERSHIP_H
#define ELAND_FRONT_NOTATION_OWNERSHIP_H

#include "front/reader.h"

/* Settles which value each rule passes on and which it drops, and the %destructor and %printer of
 * each construct. The references must be resolved, and the other symbols' handlers chosen. */
void ownership_settle(struct reader *reader);

#endif
