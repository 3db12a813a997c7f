/* A grammar file in memory, and places in it. */
#ifndef ELAND_SUPPORT_SOURCE_H
#define ELAND_SUPPORT_SOURCE_H

#include "support/vector.h"

/* The largest file that is read, in MiB; the largest real grammars are well under 1. */
enum { SOURCE_MIB_LIMIT = 16 };

/* A line as the author counts it, which a `#line` in the grammar can change. */
struct line_name {
    const char *path; /* null for the source's own */
    int line;
};

/* What a `#line` calls the line after it. */
struct line_mark {
    int line;
    struct line_name name;
};

struct source {
    const char *path; /* as the user gave it */
    const char *text; /* lines end in LF; a NUL follows the last byte */
    int length;
    int_vector line_starts;
    VECTOR(struct line_mark) marks; /* ascending; the front end finds them */
    const struct source *bare;      /* the same with spaces for its comments, once it is read */
};

/* The bytes from `begin` up to `end`. With a null source it is no place: the command line. */
struct range {
    const struct source *source;
    int begin;
    int end;
};

/* The file as a whole, for a message that belongs to no line of it. */
static inline struct range source_whole(const struct source *source)
{
    return (struct range){source, -1, -1};
}

/* The same with spaces for its comments, which must have no say in what is generated. */
static inline const struct source *source_bare(const struct source *source)
{
    return source->bare ? source->bare : source;
}

static inline struct range range_bare(struct range range)
{
    if (range.source)
        range.source = source_bare(range.source);
    return range;
}

/* Both count from 1; columns are those of a terminal. */
struct position {
    int line;
    int column;
};

/* A source made of the bytes of a file, as an editor may have saved them: CRLF and CR become
 * LF, UTF-16 becomes UTF-8, a byte-order mark is dropped, and any other byte is kept. */
const struct source *source_from_bytes(struct arena *arena, const char *path, const char *bytes,
                                       size_t size);

/* Reads the file. On failure returns null and sets `*problem` to the reason. */
const struct source *source_read(struct arena *arena, const char *path, const char **problem);

/* It walks the line to count columns, so use source_line where the line is enough. */
struct position source_position(const struct source *source, int offset);

int source_line(const struct source *source, int offset);

/* The line at the offset, for a message or a `#line` in the output. */
struct line_name source_line_name(const struct source *source, int offset);

/* A line, counted from 1, without its LF. */
struct range source_line_range(const struct source *source, int line);

#endif
