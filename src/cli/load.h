/* From a path to a checked grammar. */
#ifndef ELAND_CLI_LOAD_H
#define ELAND_CLI_LOAD_H

#include "grammar/grammar.h"
#include "grammar/settings.h"

/* Adds the grammar's directives to the settings. Returns null after errors. */
const struct grammar *grammar_load(struct arena *arena, const char *path, struct settings *settings,
                                   struct diagnostics *diagnostics);

#endif
