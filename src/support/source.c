/* Reads a grammar file and undoes what editors and systems do to text, so that every later stage
 * sees bytes in lines that end in LF. */
#include "support/source.h"

#include "support/utf8.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum encoding { ENCODING_BYTES, ENCODING_UTF16_LITTLE, ENCODING_UTF16_BIG };

enum { REPLACEMENT_CHARACTER = 0xFFFD, CHUNK_SIZE = 16384 };

static const char byte_order_mark[] = "\xEF\xBB\xBF";

/* Without a mark, UTF-16 still shows: a grammar starts with ASCII, so every other byte is 0. */
static enum encoding encoding_detect(const char *bytes, size_t size)
{
    if (size >= 2 && memcmp(bytes, "\xFF\xFE", 2) == 0)
        return ENCODING_UTF16_LITTLE;
    if (size >= 2 && memcmp(bytes, "\xFE\xFF", 2) == 0)
        return ENCODING_UTF16_BIG;
    if (size < 4 || size % 2 != 0)
        return ENCODING_BYTES;
    if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
        return ENCODING_UTF16_LITTLE;
    if (!bytes[0] && bytes[1] && !bytes[2] && bytes[3])
        return ENCODING_UTF16_BIG;
    return ENCODING_BYTES;
}

static uint32_t utf16_unit(const char *bytes, enum encoding encoding)
{
    uint32_t first = (unsigned char)bytes[0];
    uint32_t second = (unsigned char)bytes[1];
    return encoding == ENCODING_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static void utf16_convert(struct text *text, const char *bytes, size_t size, enum encoding encoding)
{
    for (size_t at = 0; at + 1 < size; at += 2) {
        uint32_t code = utf16_unit(bytes + at, encoding);
        uint32_t next = at + 3 < size ? utf16_unit(bytes + at + 2, encoding) : 0;
        if ((code & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (next & 0x3FF));
            at += 2;
        } else if ((code & 0xF800) == 0xD800) {
            code = REPLACEMENT_CHARACTER;
        }
        utf8_add(text, code);
    }
    if (size % 2 != 0)
        utf8_add(text, REPLACEMENT_CHARACTER);
}

static void lines_split(struct arena *arena, struct source *source, const char *bytes, size_t size)
{
    char *text = arena_alloc(arena, size + 1, 1);
    int length = 0;
    VECTOR_PUSH(arena, &source->line_starts, 0);
    for (size_t at = 0; at < size; at++) {
        if (bytes[at] != '\r' && bytes[at] != '\n') {
            text[length++] = bytes[at];
            continue;
        }
        if (bytes[at] == '\r' && at + 1 < size && bytes[at + 1] == '\n')
            at++;
        text[length++] = '\n';
        VECTOR_PUSH(arena, &source->line_starts, length);
    }
    source->text = text;
    source->length = length;
}

const struct source *source_from_bytes(struct arena *arena, const char *path, const char *bytes,
                                       size_t size)
{
    struct arena scratch = {0};
    enum encoding encoding = encoding_detect(bytes, size);
    if (encoding != ENCODING_BYTES) {
        struct text converted = {.arena = &scratch};
        utf16_convert(&converted, bytes, size, encoding);
        bytes = text_string(&converted);
        size = converted.length;
    }
    size_t mark = sizeof byte_order_mark - 1;
    if (size >= mark && memcmp(bytes, byte_order_mark, mark) == 0) {
        bytes += mark;
        size -= mark;
    }

    struct source *source = ARENA_NEW(arena, struct source);
    source->path = arena_string(arena, path, strlen(path));
    lines_split(arena, source, bytes, size);
    arena_free(&scratch);
    return source;
}

/* Returns null, or what went wrong. The file may be a pipe, so its size is not asked for. */
static const char *file_read(struct arena *arena, FILE *file, struct text *contents)
{
    struct stat status;
    if (fstat(fileno(file), &status) == 0 && S_ISDIR(status.st_mode))
        return "it is a folder";

    char chunk[CHUNK_SIZE];
    size_t size = sizeof chunk;
    while (size == sizeof chunk) {
        size = fread(chunk, 1, sizeof chunk, file);
        if (ferror(file))
            return strerror(errno);
        if (contents->length + size > (size_t)SOURCE_MIB_LIMIT << 20)
            return arena_format(arena, "it is larger than the limit of %d MiB", SOURCE_MIB_LIMIT);
        text_add_bytes(contents, chunk, size);
    }
    return NULL;
}

const struct source *source_read(struct arena *arena, const char *path, const char **problem)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        *problem = strerror(errno);
        return NULL;
    }
    struct arena scratch = {0};
    struct text contents = {.arena = &scratch};
    *problem = file_read(arena, file, &contents);
    fclose(file);

    const struct source *source = NULL;
    if (!*problem)
        source = source_from_bytes(arena, path, text_string(&contents), contents.length);
    arena_free(&scratch);
    return source;
}

int source_line(const struct source *source, int offset)
{
    /* How many lines start at the offset or before it. */
    int low = 1;
    int high = source->line_starts.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (source->line_starts.items[middle] <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

struct line_name source_line_name(const struct source *source, int offset)
{
    int line = source_line(source, offset);

    /* How many marks apply to that line or an earlier one. */
    int low = 0;
    int high = source->marks.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (source->marks.items[middle].line <= line)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0)
        return (struct line_name){NULL, line};

    struct line_mark mark = source->marks.items[low - 1];
    int distance = line - mark.line;
    mark.name.line = mark.name.line > INT_MAX - distance ? INT_MAX : mark.name.line + distance;
    return mark.name;
}

struct range source_line_range(const struct source *source, int line)
{
    const int_vector *starts = &source->line_starts;
    int end = line < starts->count ? starts->items[line] - 1 : source->length;
    return (struct range){source, starts->items[line - 1], end};
}

struct position source_position(const struct source *source, int offset)
{
    int line = source_line(source, offset);
    struct range whole = source_line_range(source, line);
    int width = 0;
    for (int at = whole.begin; at < offset && at < whole.end;) {
        struct character character = utf8_decode(source->text + at, (size_t)(whole.end - at));
        width +=
            character.code == '\t' ? TAB_WIDTH - width % TAB_WIDTH : character_width(character);
        at += character.size;
    }
    return (struct position){line, width + 1};
}
