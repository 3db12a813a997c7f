/* What a parser shows to other files: token codes, types, variables and functions. It is the
 * header, and stands in the parser too. */
#ifndef ELAND_EMIT_INTERFACE_H
#define ELAND_EMIT_INTERFACE_H

#include "emit/writer.h"

void put_interface(struct writer *writer);

/* Macros that give the usual `yy` names the author's prefix, for use within the parser. */
void put_renamings(struct writer *writer);

/* Macros through which the skeleton sees the interface's switches, whatever their prefix. */
void put_switches(struct writer *writer);

/* The comment that opens either file. */
void put_banner(struct writer *writer);

/* The member of YYSTYPE that holds a value with the tag. */
const char *value_member(struct arena *arena, const struct settings *settings, const char *tag);

#endif
