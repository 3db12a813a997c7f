/* Text from outside, made fit for a terminal: a source line with marks under a range of it, or any
 * string. What is not printable is spelt out, as <1B> for a byte or <U+202E> for a character. */
#ifndef ELAND_SUPPORT_EXCERPT_H
#define ELAND_SUPPORT_EXCERPT_H

#include "support/source.h"
#include "support/text.h"

/* A longer line is clipped to so many columns around the range, with `...` for the rest. */
enum { EXCERPT_WIDTH = 120 };

struct excerpt {
    const char *line; /* with tabs expanded, and no blanks at its end */
    int indent;       /* the columns before the range */
    int width;        /* the columns of the range that lie in this line; at least 1 */
};

/* The line in which the range begins. */
struct excerpt excerpt_make(struct arena *arena, struct range range);

/* Adds `length` bytes, all on one line. */
void text_add_printable(struct text *text, const char *bytes, size_t length);

#endif
