/* The directives that list symbols. The parser calls a `begin`, then one function for each member
 * of the list. */
#ifndef ELAND_FRONT_DECLARATIONS_H
#define ELAND_FRONT_DECLARATIONS_H

#include "front/reader.h"

void declaration_begin(struct reader *reader, struct lexeme directive);
/* %destructor and %printer. */
void declaration_begin_handler(struct reader *reader, struct lexeme directive, struct lexeme block);

/* The tag holds for the rest of the list, or up to the next tag. */
void declaration_set_tag(struct reader *reader, struct lexeme tag);

/* %token and %nterm. */
void declaration_define(struct reader *reader, struct lexeme name, struct lexeme number,
                        struct lexeme alias);
void declaration_type(struct reader *reader, struct lexeme name);
/* %left, %right, %nonassoc and %precedence. */
void declaration_operator(struct reader *reader, struct lexeme name, struct lexeme number);
void declaration_handle_symbol(struct reader *reader, struct lexeme name);
void declaration_handle_tag(struct reader *reader, struct lexeme tag);
void declaration_start(struct reader *reader, struct lexeme name);

#endif
