/* The type of the values, and how one of them is read as a symbol's type. */
#ifndef ELAND_EMIT_VALUE_TYPE_H
#define ELAND_EMIT_VALUE_TYPE_H

#include "emit/writer.h"

/* YYSTYPE, unless that is left to the author. */
void put_value_type(struct writer *writer);

/* The `value_type` of a class that has no variants. */
void put_class_value_type(struct writer *writer);

/* Gives the type in the %define variable the name, after the prefix. */
void put_typedef(struct writer *writer, const char *variable, const char *prefix, const char *name);

/* What follows the dot, to read a value that has the tag. */
const char *value_member(struct arena *arena, const struct settings *settings, const char *tag);

#endif
