/* Declares yylex and yyerror for a grammar that has not. */
#ifndef ELAND_EMIT_PROTOTYPES_H
#define ELAND_EMIT_PROTOTYPES_H

#include "emit/writer.h"

/* Declares the function that is `yy` and the stem, unless the grammar may have done so. The result
 * and parameters are the usual ones, which give way to those in the epilogue. */
void put_missing_prototype(struct writer *writer, const char *result, const char *stem,
                           const char *parameters);

#endif
