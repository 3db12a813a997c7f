/* A grammar file in memory, and places in it. */
#ifndef ELAND_SUPPORT_SOURCE_H
#define ELAND_SUPPORT_SOURCE_H

#include "support/vector.h"

struct source {
    const char *path; /* as the user gave it */
    const char *text; /* lines end in LF; a NUL follows the last byte */
    int length;
    int_vector line_starts;
};

/* The bytes from `begin` up to `end`. With a null source it is no place: the command line. */
struct range {
    const struct source *source;
    int begin;
    int end;
};

/* Both count from 1; columns are those of a terminal. */
struct position {
    int line;
    int column;
};

/* A source made of the bytes of a file, as an editor may have saved them. */
const struct source *source_from_bytes(struct arena *arena, const char *path, const char *bytes,
                                       size_t size);

/* Reads the file. On failure returns null and sets `*problem` to the reason. */
const struct source *source_read(struct arena *arena, const char *path, const char **problem);

struct position source_position(const struct source *source, int offset);

#endif
