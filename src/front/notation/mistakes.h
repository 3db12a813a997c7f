/* Notation that can be read, but is probably not what the author means. */
#ifndef ELAND_FRONT_NOTATION_MISTAKES_H
#define ELAND_FRONT_NOTATION_MISTAKES_H

#include "front/reader.h"

/* EBNF's braces and brackets, operators that lack their quotes, and templates that are not used or
 * are used as symbols. The references must be resolved. */
void mistakes_check(struct reader *reader);

#endif
