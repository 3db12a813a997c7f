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

/* The start of the guard of the header at the path. */
void put_guard(struct writer *writer, const char *path);

/* The default of YYDEBUG, under its prefix. */
void put_debug_switch(struct writer *writer);

/* The enumerators of the tokens' codes, a line for each. */
void put_token_constants(struct writer *writer, const char *indent);

#endif
