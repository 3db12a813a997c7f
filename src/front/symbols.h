/* The draft symbols: finding them, and giving them their properties. Each setter reports a clash
 * with what was declared before. */
#ifndef ELAND_FRONT_SYMBOLS_H
#define ELAND_FRONT_SYMBOLS_H

#include "front/reader.h"

/* Enters `error` and YYUNDEF. They are the first two of `reader->symbols`. */
void symbols_init(struct reader *reader);

/* A symbol that cannot be looked up by name. */
struct draft_symbol *symbol_new(struct reader *reader, const char *name, struct range range);

/* The symbol with this name, or null. */
struct draft_symbol *symbol_find(const struct reader *reader, const char *name);

/* The same if it is a token or has rules. */
const struct draft_symbol *symbol_find_defined(const struct reader *reader, const char *name);

/* The symbol that a name, character literal or string stands for, entered if it is new. */
struct draft_symbol *symbol_get(struct reader *reader, struct lexeme lexeme);

/* The same where the symbol must be defined somewhere. */
struct draft_symbol *symbol_use(struct reader *reader, struct lexeme lexeme);

/* What a symbol that was got earlier stands for now: a string may have become an alias since. */
static inline struct draft_symbol *symbol_resolve(struct draft_symbol *symbol)
{
    return symbol->owner ? symbol->owner : symbol;
}

/* Returns false if the symbol is of the other class. */
bool symbol_set_class(struct reader *reader, struct draft_symbol *symbol, enum symbol_class class,
                      struct range range);
void symbol_set_tag(struct reader *reader, struct draft_symbol *symbol, const char *tag,
                    struct range range);
void symbol_set_code(struct reader *reader, struct draft_symbol *symbol, struct lexeme number);
void symbol_set_alias(struct reader *reader, struct draft_symbol *symbol, struct lexeme alias);
void symbol_set_precedence(struct reader *reader, struct draft_symbol *symbol, int level,
                           enum associativity associativity, struct range range);

/* Fills one of the `handlers` of the symbol or tag called `name`. */
void handler_set(struct reader *reader, const struct code **handlers, enum handler_kind kind,
                 const struct code *code, const char *name, struct range range);

#endif
