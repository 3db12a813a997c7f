/* Turns terms into constructs, so that every item is a symbol. */
#ifndef ELAND_FRONT_NOTATION_LOWERING_H
#define ELAND_FRONT_NOTATION_LOWERING_H

#include "front/notation/constructs.h"
#include "front/notation/terms.h"

/* A template with its arguments. */
struct instance {
    struct template *template;
    const struct operand *arguments;
    struct draft_symbol *symbol;
    int depth; /* how many instances led to it */
};

/* The rules of the constructs go after the author's own. Returns false after an error, when some
 * items may have no symbol. The whole file must have been read. */
bool notation_lower(struct reader *reader);

#endif
