/* The files of runtime/, built into the generator, and how they are copied into a parser. */
#ifndef ELAND_EMIT_FRAGMENTS_H
#define ELAND_EMIT_FRAGMENTS_H

#include "emit/writer.h"

/* In a fragment, `#if` and `#elif` test these as YYE_WITH_NAME, with `!` and either `&&` or `||`.
 * They are settled as it is copied, so a parser holds only the lines that apply to it. */
enum feature {
    WITH_ASSERTIONS,
    WITH_BISON_MESSAGES,
    WITH_CLASS,
    WITH_COMPARISONS,
    WITH_COMPILED,
    WITH_CONTEXT,
    WITH_CUSTOM_ERRORS,
    WITH_DESTRUCTORS,
    WITH_DISCARDS,
    WITH_ERROR_RULES,
    WITH_EXPECTED,
    WITH_EXPECTED_BY_STATE,
    WITH_FALLBACKS,
    WITH_FATES,
    WITH_FRAMES,
    WITH_FRESH_COUNT,
    WITH_FUNCTIONS,
    WITH_GUARDS,
    WITH_ISLANDS,
    WITH_NOTATION,
    WITH_LAC,
    WITH_LIBRARY,
    WITH_LOCATIONS,
    WITH_MARKS,
    WITH_MESSAGE_BLOCK,
    WITH_NESTING,
    WITH_OWN_MESSAGES,
    WITH_PARAMETERS,
    WITH_PEEKS,
    WITH_POSITIONS,
    WITH_PULL,
    WITH_PURITY,
    WITH_PUSH,
    WITH_QUEUE,
    WITH_QUOTED_NAMES,
    WITH_REPAIR,
    WITH_RICH_ERRORS,
    WITH_SECTIONS,
    WITH_STARTS,
    WITH_TOP_DOWN,
    WITH_TRACKED_READS,
    WITH_VARIANTS,
    WITH_VERBOSE_ERRORS,
    WITH_WHOLE_TOKENS,
    FEATURE_COUNT
};

/* A word of the skeleton, and what is written in its place. A list ends with a null word. */
struct stand_in {
    const char *word;
    const char *text;
};

struct copier {
    struct writer *writer;
    bool has[FEATURE_COUNT];
    const struct stand_in *stand_ins; /* or null */
    /* Writes what the line `YYE_GENERATED(part);` stands for. */
    void (*generate)(struct copier *copier, const char *part);
};

/* The lines of every file, without their ends. A file starts with a line that is a form feed and
 * its path, and a null ends the last. Made by the build. */
extern const char *const fragment_lines[];

/* Copies the file of runtime/, less its opening comment, and all that it includes. */
void put_skeleton(struct copier *copier, const char *path);

#endif
