/* Which %destructor and %printer each symbol gets. */
#ifndef ELAND_FRONT_HANDLERS_H
#define ELAND_FRONT_HANDLERS_H

#include "front/reader.h"

/* The one that is declared for the symbol or its type, or null. */
const struct code *handler_choose(struct reader *reader, const struct draft_symbol *symbol,
                                  enum handler_kind kind);

/* Chooses them for all but the constructs. The references must be resolved. */
void handlers_choose(struct reader *reader);

/* Warns of those that no symbol has got. */
void handlers_check(struct reader *reader);

#endif
