/* Finds the `$` and `@` references in the author's code, and what each refers to. */
#ifndef ELAND_FRONT_REFERENCES_H
#define ELAND_FRONT_REFERENCES_H

#include "front/reader.h"

/* Fills the references of every action, %destructor, %printer and %initial-action, and marks
 * which values are set and read. All declarations must have been read. */
void references_resolve(struct reader *reader);

#endif
