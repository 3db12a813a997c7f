/* Decides what the interface leaves to the author's code: YYSTYPE, and the prototypes of yylex and
 * yyerror. */
#ifndef ELAND_FRONT_AUTHORS_CODE_H
#define ELAND_FRONT_AUTHORS_CODE_H

#include "front/reader.h"

/* Sets `leaves_value_type`, `declares_lex` and `declares_error`. The grammar must be assembled. */
void authors_code_heed(struct reader *reader);

#endif
