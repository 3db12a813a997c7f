/* UTF-8, and how much room it takes in a terminal. Nothing here depends on the locale. */
#ifndef ELAND_SUPPORT_UTF8_H
#define ELAND_SUPPORT_UTF8_H

#include "support/text.h"

#include <stdbool.h>
#include <stdint.h>

enum { TAB_WIDTH = 8 };

/* One character, or one byte that is not part of any, as a Latin-1 letter is. */
struct character {
    uint32_t code; /* the code point, or the stray byte */
    int size;      /* in bytes, at least 1 */
    bool is_valid;
};

/* The character at `bytes`, of which there are `available`, at least 1. */
struct character utf8_decode(const char *bytes, size_t available);

void utf8_add(struct text *text, uint32_t code);

/* The columns that it takes: 0, 1 or 2. A stray byte or a control character counts as 1. */
int character_width(struct character character);

/* False for what a terminal would obey rather than show: controls, marks that reorder text, and
 * stray bytes. */
bool character_is_printable(struct character character);

/* The columns that a string without tabs or line ends takes. */
int utf8_width(const char *string);

#endif
