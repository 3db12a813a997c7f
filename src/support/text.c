/* The capacity at least doubles each time, and outgrown bytes stay in the arena. */
#include "support/text.h"

#include <stdio.h>
#include <string.h>

enum { FIRST_CAPACITY = 48 };

/* Makes room for `more` bytes and a NUL, and returns where they go. */
static char *text_reserve(struct text *text, size_t more)
{
    if (!text->bytes || text->length + more >= text->capacity) {
        text->capacity = 2 * text->capacity + more + FIRST_CAPACITY;
        char *moved = arena_alloc(text->arena, text->capacity, 1);
        if (text->bytes)
            memcpy(moved, text->bytes, text->length);
        text->bytes = moved;
    }
    return text->bytes + text->length;
}

void text_add_bytes(struct text *text, const char *bytes, size_t length)
{
    char *end = text_reserve(text, length);
    if (length > 0)
        memcpy(end, bytes, length);
    end[length] = '\0';
    text->length += length;
}

void text_add(struct text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(struct text *text, char byte)
{
    text_add_bytes(text, &byte, 1);
}

void text_vformat(struct text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    char *end = text_reserve(text, 0);
    size_t room = text->capacity - text->length;
    int written = vsnprintf(end, room, format, arguments);
    size_t length = written > 0 ? (size_t)written : 0;
    if (length >= room)
        vsnprintf(text_reserve(text, length), length + 1, format, again);
    va_end(again);
    text->length += length;
}

void text_format(struct text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vformat(text, format, arguments);
    va_end(arguments);
}

char *text_string(struct text *text)
{
    *text_reserve(text, 0) = '\0';
    return text->bytes;
}
