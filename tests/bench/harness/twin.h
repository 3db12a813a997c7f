/* What the twin of a grammar includes. tools/twin.c writes interface.h, which defines:
 *
 *   TWIN_IS_PURE, TWIN_HAS_LOCATIONS   0 or 1
 *   TWIN_READS_PAST_END                1 if a rule names the end of the input
 *   TWIN_..._PARAMETERS                of the three functions, among them `value` and `location`
 *   TWIN_PARSE_ARGUMENTS               a null pointer for each parameter of the parser */
#ifndef ELAND_BENCH_TWIN_H
#define ELAND_BENCH_TWIN_H

#define TWIN
#include "interface.h"
#include "parser.h"

int twin_parse(TWIN_PARSE_PARAMETERS);
int twin_lex(TWIN_LEX_PARAMETERS);
void twin_error(TWIN_ERROR_PARAMETERS);

/* The destructor. */
void twin_release(node_id node);

#endif
