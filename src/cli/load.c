/* Shared by the writing of parsers and the workbench's commands. */
#include "cli/load.h"

#include "pipeline/read.h"

const struct grammar *grammar_load(struct arena *arena, const char *path, struct settings *settings,
                                   struct diagnostics *diagnostics)
{
    const char *problem = NULL;
    const struct source *source = source_read(arena, path, &problem);
    if (!source) {
        report_error(diagnostics, (struct range){0}, "cannot read '%s': %s", path, problem);
        return NULL;
    }
    return grammar_read(arena, source, settings, diagnostics);
}
