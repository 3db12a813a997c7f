/* Reads a grammar from a string, or a file from the source tree. */
#ifndef ELAND_TESTS_UNIT_FRONT_FIXTURE_H
#define ELAND_TESTS_UNIT_FRONT_FIXTURE_H

#include "front/front.h"
#include "support/text.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>

/* Start with a zeroed one, or one with only `settings` filled, and free its arena at the end. */
struct reading {
    struct arena arena;
    struct settings settings;
    const struct grammar *grammar;
    const char *messages;
    int error_count;
};

static inline void reading_try(struct reading *reading, const char *text)
{
    char *messages = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&messages, &length);
    struct diagnostics diagnostics;

    diagnostics_init(&diagnostics, stream);
    diagnostics.colour = false;
    diagnostics.hide_source = true;
    reading->grammar =
        front_read(&reading->arena, source_from_bytes(&reading->arena, "g", text, strlen(text)),
                   &reading->settings, &diagnostics);
    fclose(stream);
    reading->messages = arena_string(&reading->arena, messages, length);
    reading->error_count = diagnostics.error_count;
    free(messages);
}

/* For a grammar without errors. */
static inline const struct grammar *reading_expect(struct reading *reading, const char *text)
{
    reading_try(reading, text);
    ck_assert_msg(reading->grammar, "%.500s", reading->messages);
    return reading->grammar;
}

static inline const char *reading_text(struct reading *reading, struct range range)
{
    return arena_string(&reading->arena, range.source->text + range.begin,
                        (size_t)(range.end - range.begin));
}

static inline const struct symbol *reading_symbol(const struct reading *reading, const char *name)
{
    symbol_id id = 0;

    while (id < reading->grammar->symbol_count - 1 &&
           strcmp(reading->grammar->symbols[id].name, name) != 0)
        id++;
    ck_assert_str_eq(reading->grammar->symbols[id].name, name);
    return &reading->grammar->symbols[id];
}

/* The file at a path from the top of the source tree. */
static inline const struct source *tree_file_read(struct arena *arena, const char *path)
{
    const char *top = getenv("top_srcdir");
    ck_assert_msg(top != NULL, "top_srcdir is not set; use tests/run-cases");
    const char *problem = NULL;
    const struct source *source =
        source_read(arena, arena_format(arena, "%s/%s", top, path), &problem);
    ck_assert_msg(source != NULL, "%s: %s", path, problem);
    return source;
}

#endif
