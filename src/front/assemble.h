/* From drafts to the grammar. */
#ifndef ELAND_FRONT_ASSEMBLE_H
#define ELAND_FRONT_ASSEMBLE_H

#include "front/reader.h"

/* Gives each symbol its %destructor and %printer. The references must be resolved. */
void handlers_choose(struct reader *reader);

/* Fills the grammar's symbols and rules, from numbered drafts that have no errors. */
void grammar_assemble(struct reader *reader);

#endif
