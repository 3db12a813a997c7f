/* From a grammar file to plain rules. */
#ifndef ELAND_PIPELINE_READ_H
#define ELAND_PIPELINE_READ_H

#include "grammar/grammar.h"
#include "grammar/settings.h"

/* As front_read, and with the notation expanded. */
const struct grammar *grammar_read(struct arena *arena, const struct source *source,
                                   struct settings *settings, struct diagnostics *diagnostics);

#endif
