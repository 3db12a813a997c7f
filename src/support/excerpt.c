/* A line is walked twice: to find the columns of the range, then to copy the columns around it. */
#include "support/excerpt.h"

#include "support/utf8.h"

#include <stdio.h>
#include <string.h>

/* How much of a clipped line is kept before the range, and the bytes that a line may take however
 * many combining marks it has. */
enum { LEAD_WIDTH = 40, BYTE_LIMIT = 8 * EXCERPT_WIDTH };

static const char ellipsis[] = "...";

/* How one character is shown. */
struct glyph {
    char text[sizeof "<U+FFFFFFFF>"];
    int width;
    int size; /* of the character, in bytes */
};

/* `column` counts from 0, and matters to a tab. */
static struct glyph glyph_at(const char *bytes, size_t available, int column)
{
    struct character character = utf8_decode(bytes, available);
    struct glyph glyph = {.size = character.size};
    if (character.code == '\t') {
        glyph.width = TAB_WIDTH - column % TAB_WIDTH;
        memset(glyph.text, ' ', (size_t)glyph.width);
    } else if (character_is_printable(character)) {
        glyph.width = character_width(character);
        memcpy(glyph.text, bytes, (size_t)character.size);
    } else {
        glyph.width =
            snprintf(glyph.text, sizeof glyph.text, character.size == 1 ? "<%02X>" : "<U+%04X>",
                     (unsigned)character.code);
    }
    return glyph;
}

void text_add_printable(struct text *text, const char *bytes, size_t length)
{
    for (size_t at = 0; at < length;) {
        struct glyph glyph = glyph_at(bytes + at, length - at, TAB_WIDTH - 1);
        text_add(text, glyph.text);
        at += (size_t)glyph.size;
    }
}

/* A place in a line, both as an offset and as a column. */
struct cursor {
    struct range line;
    int offset;
    int column;
};

static struct glyph cursor_step(struct cursor *cursor)
{
    struct glyph glyph = glyph_at(cursor->line.source->text + cursor->offset,
                                  (size_t)(cursor->line.end - cursor->offset), cursor->column);
    cursor->offset += glyph.size;
    cursor->column += glyph.width;
    return glyph;
}

/* Moves on until it reaches the offset, the column or the end of the line. */
static void cursor_advance(struct cursor *cursor, int offset, int column)
{
    while (cursor->offset < cursor->line.end && cursor->offset < offset && cursor->column < column)
        cursor_step(cursor);
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

struct excerpt excerpt_make(struct arena *arena, struct range range)
{
    struct range line = source_line_range(range.source, source_line(range.source, range.begin));
    const struct cursor start = {line, line.begin, 0};

    struct cursor cursor = start;
    cursor_advance(&cursor, range.begin, INT32_MAX);
    int begin = cursor.column;
    cursor_advance(&cursor, range.end, begin + EXCERPT_WIDTH);
    int end = cursor.column;
    cursor_advance(&cursor, line.end, begin + EXCERPT_WIDTH);

    /* The window slides right only as far as the range needs. */
    int left = end <= EXCERPT_WIDTH && begin < EXCERPT_WIDTH
                   ? 0
                   : least(begin - LEAD_WIDTH, cursor.column - EXCERPT_WIDTH);
    cursor = start;
    cursor_advance(&cursor, line.end, left);

    struct text shown = {.arena = arena};
    if (cursor.column > 0)
        text_add(&shown, ellipsis);
    int shift = cursor.column - (int)shown.length;
    int right = cursor.column + EXCERPT_WIDTH;
    while (cursor.offset < line.end && cursor.column < right && shown.length < BYTE_LIMIT) {
        struct glyph glyph = cursor_step(&cursor);
        text_add(&shown, glyph.text);
    }
    if (cursor.offset < line.end)
        text_add(&shown, ellipsis);
    while (shown.length > 0 && shown.bytes[shown.length - 1] == ' ')
        shown.length--;

    int width = least(end, cursor.column) - begin;
    return (struct excerpt){text_string(&shown), begin - shift, width > 0 ? width : 1};
}
