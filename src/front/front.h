/* The front end: from a grammar file to a checked grammar. */
#ifndef ELAND_FRONT_FRONT_H
#define ELAND_FRONT_FRONT_H

#include "grammar/grammar.h"
#include "grammar/settings.h"

/* Reads and validates the grammar. `settings` comes in with what the command line chose, and
 * leaves with the directives added. Returns null if the grammar has errors, all reported.
 * Warnings that were made errors do not count. */
const struct grammar *front_read(struct arena *arena, const struct source *source,
                                 struct settings *settings, struct diagnostics *diagnostics);

#endif
