/* Yacc runs all actions inside one function, its own, and some grammars count on that. */
#ifndef ELAND_FRONT_JUMPS_H
#define ELAND_FRONT_JUMPS_H

#include "front/reader.h"

/* Sets `shares_labels` on the actions that jump into one another, and refuses those that reach
 * into yacc's own parser, by YYBACKUP or by a jump to one of its labels. */
void jumps_check(struct reader *reader);

#endif
