/* From drafts to the grammar. */
#ifndef ELAND_FRONT_ASSEMBLE_H
#define ELAND_FRONT_ASSEMBLE_H

#include "front/reader.h"

/* Fills the grammar's symbols and rules, from numbered drafts that have no errors. */
void grammar_assemble(struct reader *reader);

#endif
