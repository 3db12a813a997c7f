/* The symbols in the parser: their numbers, their names, and the author's code for their values. */
#ifndef ELAND_EMIT_SYMBOLS_H
#define ELAND_EMIT_SYMBOLS_H

#include "emit/writer.h"

/* yysymbol_kind_t. */
void put_symbol_kinds(struct writer *writer);

/* yysymbol_name, yytname where it is wanted, and the names for messages. */
void put_symbol_names(struct writer *writer);

/* yye_destroy and yye_print, from %destructor and %printer. */
void put_symbol_handlers(struct writer *writer);

/* Whether the runtime words the syntax errors, with the names of symbols in them. */
static inline bool messages_name_symbols(const struct settings *settings)
{
    return settings->errors != ERRORS_CUSTOM &&
           (settings->errors != ERRORS_SIMPLE || settings->recovery == RECOVERY_REPAIR);
}

/* What a repair must know of the tokens that it inserts. */
void put_repair_tables(struct writer *writer);

/* The tables that only a trace needs. */
void put_trace_tables(struct writer *writer);

#endif
