/* The outputs of --graph and --html: what `eland table --format=dot` and `eland report` print. */
#ifndef ELAND_CLI_EXHIBITS_H
#define ELAND_CLI_EXHIBITS_H

#include "pipeline/generate.h"

/* Adds those that the settings ask for, or reports why not. The job's parser has been generated
 * without errors. */
void exhibits_make(struct arena *arena, const struct parser_job *job,
                   struct diagnostics *diagnostics, struct generated *generated);

#endif
