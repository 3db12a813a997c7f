/* The stage that makes plain rules of groups, options, repetitions and templates. */
#ifndef ELAND_EXPAND_EXPAND_H
#define ELAND_EXPAND_EXPAND_H

#include "grammar/grammar.h"
#include "grammar/settings.h"

/* For a grammar with `notation`. Returns null after an error. */
const struct grammar *grammar_expand(struct arena *arena, const struct grammar *written,
                                     const struct settings *settings,
                                     struct diagnostics *diagnostics);

#endif
