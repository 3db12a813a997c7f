/* A string that grows in an arena. Start with `struct text text = {.arena = arena}`. */
#ifndef ELAND_SUPPORT_TEXT_H
#define ELAND_SUPPORT_TEXT_H

#include "support/arena.h"

#include <stdarg.h>

struct text {
    struct arena *arena;
    char *bytes; /* NUL-terminated, or null while nothing was added */
    size_t length;
    size_t capacity;
};

void text_add(struct text *text, const char *string);
void text_add_bytes(struct text *text, const char *bytes, size_t length);
void text_add_char(struct text *text, char byte);
void text_format(struct text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vformat(struct text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* The text so far; valid until more is added. */
char *text_string(struct text *text) NEVER_NULL;

#endif
