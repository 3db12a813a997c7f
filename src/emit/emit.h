/* Writes the parser and its header as C text. */
#ifndef ELAND_EMIT_EMIT_H
#define ELAND_EMIT_EMIT_H

#include "grammar/grammar.h"
#include "grammar/settings.h"
#include "support/text.h"
#include "topdown/derive.h"

/* The paths are only quoted in the output, with --file-prefix-map already applied. */
struct emit_job {
    const struct grammar *grammar;
    const struct settings *settings;
    const char *grammar_path;
    const char *parser_path;
    const char *header_path; /* or null for no header */
};

/* What the parser for this job must be able to see, and so what its machine must keep. The
 * table is the one that it is derived from, if any. */
struct derive_options emit_needs(struct arena *arena, const struct emit_job *job,
                                 const struct action_table *table);

/* A top-down parser from the machine, or with a null machine a bottom-up one from the table. */
void emit_parser(const struct emit_job *job, const struct action_table *table,
                 const struct machine *machine, struct text *text);

void emit_header(const struct emit_job *job, struct text *text);

#endif
