/* Loads a compiled twin and runs it on an input. */
#ifndef ELAND_DIFFERENTIAL_RUN_H
#define ELAND_DIFFERENTIAL_RUN_H

#include "input.h"
#include "trace.h"
#include "twin.h"

struct parser {
    const struct variation *variation;
    const char *path;
    void *library; /* null while it is not loaded */
    twin_entry *entry;
};

/* Call once before any run: from then on a parser that crashes or hangs ends only its run. */
void runs_prepare(void);

/* Returns null, or why the parser's `path` cannot be loaded. */
const char *parser_load(struct parser *parser);
void parser_unload(struct parser *parser);

/* Replaces the trace's events, which grow in the arena of its texts. A crash, a leak and a
 * value that is not released exactly once each give an EVENT_FAULT. */
void parser_run(struct parser *parser, const struct input *input, struct trace *trace);

#endif
