/* What a C++ parser class has that a C parser has not. */
#ifndef ELAND_EMIT_CLASS_H
#define ELAND_EMIT_CLASS_H

#include "emit/fragments.h"

/* The names that a class has for the variables and settings of a C parser. */
extern const struct stand_in class_stand_ins[];

/* Its definition, which is runtime/skeleton/class/header.h. */
void put_class(struct writer *writer);

/* In the parser's file: makes `yye_class` a name for it. */
void put_class_alias(struct writer *writer);

/* The definitions of its constructor and destructor. */
void put_class_construction(struct writer *writer);

#endif
