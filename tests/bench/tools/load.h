/* What the tools that read a grammar share. */
#ifndef ELAND_BENCH_LOAD_H
#define ELAND_BENCH_LOAD_H

#include "pipeline/read.h"

/* Reads the grammar and its settings, or says why not and returns null. It gives no warnings. */
static inline const struct grammar *grammar_load(struct arena *arena, const char *path,
                                                 struct settings *settings)
{
    const char *problem = NULL;
    const struct source *source = source_read(arena, path, &problem);
    if (!source) {
        fprintf(stderr, "%s: %s\n", path, problem);
        return NULL;
    }
    struct diagnostics diagnostics;
    diagnostics_init(&diagnostics, stderr);
    for (int warning = 0; warning < WARNING_COUNT; warning++)
        diagnostics.enabled[warning] = false;
    return grammar_read(arena, source, settings, &diagnostics);
}

#endif
