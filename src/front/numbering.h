/* Gives the symbols their numbers and the tokens their codes, just as bison does, since scanners
 * and saved data depend on them. */
#ifndef ELAND_FRONT_NUMBERING_H
#define ELAND_FRONT_NUMBERING_H

#include "front/reader.h"

/* Adds $end, unless the author has a token with code 0. */
void numbering_add_end(struct reader *reader);

/* Adds $accept, drops the strings that became aliases, and leaves `reader->symbols` in order, with
 * each `id` and code set. Sets the grammar's counts of symbols and tokens. */
void numbering_assign(struct reader *reader);

#endif
