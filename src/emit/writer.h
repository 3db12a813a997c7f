/* One output file in the making: C text, the author's code with #line around it, and outside text
 * made safe for strings and comments. */
#ifndef ELAND_EMIT_WRITER_H
#define ELAND_EMIT_WRITER_H

#include "plan/job.h"
#include "support/text.h"

struct writer {
    struct arena *arena;
    const struct grammar *grammar;
    const struct settings *settings;
    const struct parser_job *job;
    struct text *text;
    const char *path;
    size_t counted; /* how much of the text `lines` accounts for */
    int lines;
};

struct writer writer_new(const struct parser_job *job, struct text *text, const char *path);

void put(struct writer *writer, const char *format, ...) PRINTF_LIKE(2, 3);

/* Gives the C for a `$` or `@` reference. */
struct translator {
    const char *(*translate)(const struct translator *translator,
                             const struct reference *reference);
    struct arena *arena;
    const void *context;
};

/* The author's code on lines of its own. The translator may be null if it has no references. */
void put_code(struct writer *writer, const struct code *code, const struct translator *translator);
void put_codes(struct writer *writer, const code_vector *codes);

/* `count` numbers, `group` to a brace unless that is 1, as `static const TYPE NAME[]`. */
void put_array(struct writer *writer, const char *type, const char *name, const int *numbers,
               int count, int group);

/* The string as a C literal, with its quotes. */
const char *c_string(struct arena *arena, const char *string);

/* The string, changed as little as it takes to stand in a one-line C comment. */
const char *c_comment(struct arena *arena, const char *string);

#endif
