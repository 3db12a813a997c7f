/* An indented column of names, in a report. */
#ifndef ELAND_SUPPORT_COLUMNS_H
#define ELAND_SUPPORT_COLUMNS_H

#include "support/text.h"
#include "support/utf8.h"

/* A longer name sticks out. */
enum { NAME_COLUMN_LIMIT = 32 };

/* The width that also fits the name. */
static inline int column_widen(int width, const char *name)
{
    int own = utf8_width(name);
    return own > width && own <= NAME_COLUMN_LIMIT ? own : width;
}

/* The name, and spaces up to the width. */
static inline void column_add(struct text *text, const char *name, int width)
{
    int padding = width - utf8_width(name);
    text_format(text, "    %s%*s  ", name, padding > 0 ? padding : 0, "");
}

#endif
