/* The checks that need the whole file. */
#ifndef ELAND_FRONT_CHECKS_H
#define ELAND_FRONT_CHECKS_H

#include "front/reader.h"

/* Settings that exclude each other, or that apply to nothing. It also settles whether there are
 * locations, so the references must be resolved. */
void settings_check(struct reader *reader);

/* Generated names that a prefix makes equal. The grammar must be assembled. */
void names_check(struct reader *reader);

/* Undefined symbols, the start symbol, and names that will cause trouble in C. */
void symbols_check(struct reader *reader);

/* Adds a note on what the author may have meant by an undefined name, if there is a guess. */
void likely_name_note(struct reader *reader, const char *name, struct range range);

/* By symbol number: whether being useless is not worth a warning. */
const bool *symbols_exempt(const struct reader *reader);

/* %empty, %prec, the types of default actions, and values that are dropped or never set. The
 * references must be resolved, and the destructors chosen. */
void rules_check(struct reader *reader);

/* Of the settings that only a C++ class has, or cannot have. Tells the grammar if it is one. */
void class_settings_check(struct reader *reader);

/* Of how the assembled grammar's actions use the values of a C++ class. */
void class_actions_check(struct reader *reader);

#endif
