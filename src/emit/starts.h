/* The functions for a grammar with several start symbols. */
#ifndef ELAND_EMIT_STARTS_H
#define ELAND_EMIT_STARTS_H

#include "emit/writer.h"

/* For the header: each one's type of result, and the prototypes. Nothing if there is only one. */
void put_start_declarations(struct writer *writer);

/* Their definitions, and that of yyparse, which is for the first. */
void put_start_functions(struct writer *writer);

#endif
