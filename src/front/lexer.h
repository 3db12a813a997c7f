/* The two functions that the generated parser calls. */
#ifndef ELAND_FRONT_LEXER_H
#define ELAND_FRONT_LEXER_H

#include "front/reader.h"

int front_lex(struct lexeme *lexeme, struct reader *reader);
void front_error(struct reader *reader, const char *message);

#endif
