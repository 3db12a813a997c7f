/* What the twin of a grammar includes, after the interface.h that tools/twin.c writes for it. */
#ifndef ELAND_BENCH_TWIN_H
#define ELAND_BENCH_TWIN_H

#define TWIN
#include "parser.h"

/* What interface.h defines, here with the values for a plain twin. */
#ifndef TWIN_IS_PURE
#define TWIN_IS_PURE 0
#define TWIN_HAS_LOCATIONS 0
#define TWIN_READS_PAST_END 0    /* a rule names the end of the input */
#define TWIN_LEX_PARAMETERS void /* if pure, they start with `value` and any `location` */
#define TWIN_PARSE_PARAMETERS void
#define TWIN_ERROR_PARAMETERS const char *message
#define TWIN_PARSE_ARGUMENTS /* a null pointer for each parameter */
#endif

int twin_parse(TWIN_PARSE_PARAMETERS);
int twin_lex(TWIN_LEX_PARAMETERS);
void twin_error(TWIN_ERROR_PARAMETERS);

/* The destructor. */
void twin_release(node_id node);

#endif
