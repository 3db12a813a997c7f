/* Hands what is known of the notation on to the stage that expands it. */
#ifndef ELAND_FRONT_NOTATION_NOTES_H
#define ELAND_FRONT_NOTATION_NOTES_H

#include "front/reader.h"

/* Fills `notation` of the assembled grammar, if it uses any. */
void notes_assemble(struct reader *reader);

#endif
