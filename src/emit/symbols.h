/* The symbols in the parser: their numbers, their names, and the author's code for their values. */
#ifndef ELAND_EMIT_SYMBOLS_H
#define ELAND_EMIT_SYMBOLS_H

#include "emit/writer.h"

/* yysymbol_kind_t; or just its enumerators, a line for each. */
void put_symbol_kinds(struct writer *writer);
void put_kind_constants(struct writer *writer, const char *indent);

/* The symbol's enumerator, as an expression. */
const char *kind_name(const struct writer *writer, symbol_id id);

/* Whether there is a yytname, with the aliases in their quotes. */
bool names_are_quoted(const struct settings *settings);

/* yytname, where it is wanted. */
void put_yytname(struct writer *writer);

/* yysymbol_name, and the names for messages. */
void put_symbol_names(struct writer *writer);

/* The statements that run the %destructor, or the %printer, for the symbol `yykind`. */
void put_destructors(struct writer *writer);
void put_printers(struct writer *writer);

/* Whether only a parser that is compiled with traces has its symbols' names. */
static inline bool names_are_for_traces(const struct settings *settings)
{
    return settings->errors == ERRORS_SIMPLE && !settings->token_table;
}

/* Whether syntax errors are reported in words that bison does not have. */
static inline bool messages_are_own(const struct settings *settings)
{
    return settings->errors == ERRORS_RICH ||
           (settings->errors != ERRORS_CUSTOM && settings->recovery == RECOVERY_REPAIR);
}

#endif
