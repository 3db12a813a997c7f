/* The files of runtime/, built into the generator, and how they are copied into a parser. */
#ifndef ELAND_EMIT_FRAGMENTS_H
#define ELAND_EMIT_FRAGMENTS_H

#include "emit/writer.h"

/* In a fragment, `#if YYE_WITH_NAME` and `#if !YYE_WITH_NAME` test these. They are settled as it
 * is copied, so a parser holds only the lines that apply to it. */
enum feature {
    WITH_CUSTOM_ERRORS,
    WITH_EXPECTED,
    WITH_EXPECTED_IN_MESSAGES,
    WITH_FUNCTIONS,
    WITH_INITIAL_ACTION,
    WITH_LIBRARY,
    WITH_LOCATIONS,
    WITH_PARAMETERS,
    WITH_PULL,
    WITH_PURITY,
    WITH_PUSH,
    WITH_QUEUE,
    WITH_REPAIR,
    WITH_RICH_ERRORS,
    WITH_TOP_DOWN,
    WITH_TRACKED_READS,
    WITH_WAITING_TOKENS,
    FEATURE_COUNT
};

struct features {
    bool has[FEATURE_COUNT];
};

/* The lines of every file, without their ends. A file starts with a line that is a form feed and
 * its path, and a null ends the last. Made by the build. */
extern const char *const fragment_lines[];

/* Copies the file at `path` under runtime/, without its includes of other such files. */
void put_fragment(struct writer *writer, const struct features *features, const char *path);

#endif
