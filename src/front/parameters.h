/* The little that eland must understand of C declarations. */
#ifndef ELAND_FRONT_PARAMETERS_H
#define ELAND_FRONT_PARAMETERS_H

#include "front/reader.h"

/* The C text on one line, with one space for each run of comments and white space inside it. */
const char *c_text_flatten(struct reader *reader, struct range range);

/* The parameter declared in the range. Its name is null if it has none. */
struct parameter parameter_read(struct reader *reader, struct range range);

#endif
