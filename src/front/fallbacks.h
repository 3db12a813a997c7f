/* %fallback: which tokens may be read as another. */
#ifndef ELAND_FRONT_FALLBACKS_H
#define ELAND_FRONT_FALLBACKS_H

#include "front/reader.h"

/* The first symbol of the directive, and then each of the others. */
void fallback_begin(struct reader *reader, struct lexeme name);
void fallback_add(struct reader *reader, struct lexeme name);

/* Gives each token its fallback, or reports why not. All declarations must have been read. */
void fallbacks_check(struct reader *reader);

#endif
