/* The stages that come before any table. */
#include "pipeline/read.h"

#include "expand/expand.h"
#include "front/front.h"

const struct grammar *grammar_read(struct arena *arena, const struct source *source,
                                   struct settings *settings, struct diagnostics *diagnostics)
{
    const struct grammar *grammar = front_read(arena, source, settings, diagnostics);
    return grammar && grammar->notation ? grammar_expand(arena, grammar, settings, diagnostics)
                                        : grammar;
}
