/* Writes the parser and its header as C text. */
#ifndef ELAND_EMIT_EMIT_H
#define ELAND_EMIT_EMIT_H

#include "grammar/grammar.h"
#include "grammar/settings.h"
#include "support/text.h"

/* The paths are only quoted in the output, with --file-prefix-map already applied. */
struct emit_job {
    const struct grammar *grammar;
    const struct settings *settings;
    const char *grammar_path;
    const char *parser_path;
    const char *header_path; /* or null for no header */
};

#endif
